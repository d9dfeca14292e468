import { expect, test } from "./support/fixtures";
import { cubic7, cusp } from "./support/problems";
import { cells } from "./support/site";

// y·(x² − y³) − x·(xy) = −y⁴, so the corners are x², xy and y⁴.
const plane = { task: "dual", ideal: "x^2 - y^3, x*y" };

test("one variable is a row", async ({ site }) => {
  await site.open({ task: "hilbert", ideal: "x^3 + x^4" });
  await site.expectCells("support", ["0", "1", "2"]);
  await site.expectCells("corner", ["3"]);
});

test("two variables are a lattice, linked to the table both ways", async ({ site, page }) => {
  await site.open(plane);
  await site.expectCells("support", ["0,0", "1,0", "0,1", "0,2", "0,3"]);
  await site.expectCells("corner", ["2,0", "1,1", "0,4"]);
  await site.expectCells("unsettled", []);

  const lit = (): Promise<(string | null)[]> =>
    page.locator(".halo").evaluateAll((halos) => halos.filter((halo) => getComputedStyle(halo).stroke !== "none").map((halo) => halo.getAttribute("data-cell")));
  await site.cell("0,3").hover();
  await site.expectFormulas(".led", ["∂_y^3+∂_x^2"]);
  expect(await lit()).toEqual(["2,0", "0,3"]);
  await site.cell("3,0").hover();
  await site.expectFormulas(".led", ["x^3−xy^3"]);
  await page.locator('tr[data-cell="0,2"] button').focus();
  await expect.poll(lit).toEqual(["0,2"]);
});

test("the arrow keys walk the cells", async ({ site, page }) => {
  await site.open({ task: "dual", ideal: cusp, degree: 2 });
  await page.getByRole("application").focus();
  for (const [key, led] of [["ArrowRight", "1"], ["PageUp", "∂_z"], ["PageUp", "∂_z^2+∂_y"]] as const) {
    await page.keyboard.press(key);
    await site.expectFormulas(".led", [led]);
  }
  await expect(page).toHaveURL(/cell=0%2C0%2C2/);
});

test("keys that come faster than the page renders all count", async ({ site, page }) => {
  await site.open({ task: "dual", ideal: cusp, degree: 2 });
  await page.getByRole("application").evaluate((picture) => {
    for (const key of ["ArrowRight", "PageUp", "PageUp"]) picture.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
  });
  await site.expectFormulas(".led", ["∂_z^2+∂_y"]);
});

test("three variables are cubes that turn, or slices", async ({ site, page }) => {
  const support = ["0,0,0", "1,0,0", "0,0,1", "1,0,1", "0,0,2"];
  await site.open({ task: "dual", ideal: cusp, degree: 2 });
  await site.expectCells("support", support);
  await site.expectCells("corner", ["0,1,0", "2,0,0"]);
  const face = site.cell("1,0,1").locator("path").first();
  const before = (await face.getAttribute("d")) ?? "";
  await page.locator(".canvas").dragTo(page.locator(".canvas"), { sourcePosition: { x: 40, y: 90 }, targetPosition: { x: 160, y: 90 } });
  await expect(page).toHaveURL(/turn=355/);
  await expect(face).not.toHaveAttribute("d", before);
  await site.button("Slices").click();
  await expect(page.locator(".canvas svg")).toHaveCount(2);
  await site.expectCells("support", support);
});

test("four variables are slices on chosen axes", async ({ site, page }) => {
  await site.open({ task: "hilbert", ideal: "a^2, b, c, d^3" });
  const slices = page.locator(".canvas svg");
  const column = (a: number): string[] => [0, 1, 2].map((d) => `${a},0,0,${d}`);
  expect(await cells(slices.first().locator(".."), "support")).toEqual([...column(0), ...column(1)]);
  await expect(slices.first().locator('[data-state="support"]')).toHaveCount(6);
  await site.field("Across").selectOption({ label: "b" });
  await expect(slices.first().locator('[data-state="support"]')).toHaveCount(3);
});

test("the slider and the play button grow the space", async ({ site, page }) => {
  await site.open({ task: "dual", ideal: "x^2, x*y", degree: 2 });
  await site.field("Order shown").fill("0");
  await site.expectCells("support", ["0,0"]);
  expect(await cells(page, "unsettled")).toContain("1,0");
  await expect(page.locator(".canvas .ink-ray")).toHaveCount(1);
  await site.button("Play").click();
  await site.expectCells("support", ["0,0", "1,0", "0,1", "0,2"]);
  await site.button("+ one order higher").click();
  await site.expectFormulas(".slider output", ["dimD^3=5"]);
  await expect(page.getByRole("img", { name: "Hilbert function: 1, 2, 1, 1" })).toBeVisible();
});

test("under ls, ∂x joins the initial support of x − y⁵ at order 5", async ({ site }) => {
  const column = ["0,0", "0,1", "0,2", "0,3", "0,4"];
  await site.open({ task: "dual", ideal: "x - y^5", order: "ls", degree: 6, level: 4 });
  await site.expectCells("support", column);
  await site.field("Order shown").fill("5");
  await site.expectCells("support", [...column, "1,0"]);
});

test("a basis of 338 functionals is paged", async ({ site, page }) => {
  await site.open({ task: "dual", ideal: cubic7 });
  await expect(page.locator(".basis tbody tr")).toHaveCount(12);
  const pager = page.locator(".board-side .pager");
  await pager.getByRole("button", { name: "More" }).click();
  await expect(pager).toContainText("13–24 of 338");
});

test("a basis that reaches the page in parts is whole in the picture and in the saved report", async ({ site, page }) => {
  // A plane curve of multiplicity 2 has 2k + 1 functionals up to order k.
  await site.open({ task: "dual", ideal: "y^2 - x^3 - x*y - x*y^2", degree: 34 });
  await expect(page.locator('svg [data-state="support"]')).toHaveCount(69);
  await site.button("Share").click();
  const { basis, staircase } = JSON.parse(`${await site.download("Report as JSON")}`).report.result;
  expect(basis).toHaveLength(69);
  expect(basis.flat().length).toBeGreaterThan(4000);
  expect(staircase.basis).toEqual(basis);
});
