// Prime fields, algebraic numbers and analytic generators on the page.
import { expect, test } from "./support/fixtures";

test("a characteristic reaches the answer, the link and the scripts", async ({ site, page }) => {
  await site.open({ task: "hilbert", ideal: "x^5 - 1, y", point: "1, 0", characteristic: "5" });
  await expect(site.summary).toContainText("multiplicity 5");
  await expect(page.locator(".reading")).toContainText("modulo 5");
  await site.type({ Characteristic: "7" });
  await expect(site.summary).toContainText("multiplicity 1");
  await expect(page).toHaveURL(/characteristic=7/);
  await site.button("Share").click();
  expect((await site.download("Singular script")).toString()).toContain("ring R = 7,");
  expect((await site.download("Macaulay2 script")).toString()).toContain("(ZZ/7)[x, y]");
});

test("radicals are typeset, and the run is exact", async ({ site, page }) => {
  await site.open({ task: "dual", ideal: "x^2 - 2 - (y^3 - 2), (y^3 - 2)^2", point: "sqrt(2), 2^(1/3)" });
  await expect(page.locator(".certainty")).toContainText("exact");
  await expect(page.locator(".reading msqrt")).toHaveText("2");
  await expect(page.locator(".reading mroot")).toHaveText("23");
});

test("a link to the evidence at an irrational point opens on a numeric run", async ({ site, page }) => {
  await site.open({ task: "hilbert", ideal: "(x^2 - 2)^2, y", point: "sqrt(2), 0", arithmetic: "auto", view: "evidence" });
  await expect(page).toHaveURL(/arithmetic=numeric/);
  await expect(page.locator("main")).toContainText(/singular values/i);
});

test("analytic generators give a staircase, or say why not", async ({ site, page }) => {
  await site.open({ task: "hilbert", ideal: "y - sin(x), y - x" });
  await site.expectCells("support", ["0,0", "0,1", "0,2"]);
  await site.type({ Ideal: "sin(x)^2, x*tan(y)" }, "undecided");
  await expect(page.locator(".failure")).toContainText("no truncation");
});

test("a panic is shown as the program's fault, with a link that reproduces it", async ({ site, page }) => {
  await site.open({ task: "hilbert", ideal: "x, y" });
  await page.workers()[0].evaluate(() => {
    self.onmessage = () => self.postMessage(["fault", "panicked at <b>here</b>"]);
  });
  await site.type({ Ideal: "x^3, y" }, "undecided");
  await expect(page.locator(".failure")).toContainText("a fault of the program");
  await expect(page.locator(".message")).toHaveText("panicked at <b>here</b>");
  await expect(page.getByRole("link", { name: "This link" })).toHaveAttribute("href", /ideal=x%5E3/);
});
