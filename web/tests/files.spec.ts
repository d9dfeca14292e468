import { expect, test } from "./support/fixtures";

test("a UTF-16 file opens, and Back restores the text that it replaced", async ({ site, page }) => {
  await site.open({ task: "hilbert", ideal: "x^5, y" });
  const buffer = Buffer.from("\ufeffx^2,\r\ny^3\r\n", "utf16le");
  await site.field("Open a file…").setInputFiles({ name: "ideal.txt", mimeType: "text/plain", buffer });
  await expect(site.summary).toContainText("multiplicity 6");
  await page.goBack();
  await expect(site.field("Ideal")).toHaveValue("x^5, y");
});

test("a list of points dropped on the point's field gives a table", async ({ site, page }) => {
  await site.open({ task: "hilbert", ideal: "x^2*(x - 1), y" });
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["(0, 0)\n(1, 0)\n(2, 0)\n"], "points.txt"));
    return transfer;
  });
  await site.field("Point").dispatchEvent("drop", { dataTransfer });
  await expect(page.locator(".points td:nth-child(4)")).toHaveText([/multiplicity 2/, /multiplicity 1|simple|smooth/, /vanish|not/]);
  await expect(page.locator(".points tr[data-status=error]")).toHaveCount(1);
  await site.button("Open").first().click();
  await site.expectCells("support", ["0,0", "1,0"]);
});

test("a saved report opens again, with its view and notes", async ({ site, page }) => {
  await site.open({ task: "dual", ideal: "x^2, y^2", view: "orders", notes: "For Tuesday" });
  await site.button("Share").click();
  const buffer = await site.download("Report as JSON");
  expect(JSON.parse(buffer.toString()).report.result.dimensions.at(-1)).toBe(4);
  await site.open();
  await site.field("Open a file…").setInputFiles({ name: "saved.json", mimeType: "application/json", buffer });
  await expect(page.locator(".notes")).toHaveText("For Tuesday");
  await expect(page.locator(".pairing tbody tr")).toHaveCount(4);
});

test("a bare request opens, and its unknown fields are named", async ({ site, page }) => {
  await site.open();
  const buffer = Buffer.from(JSON.stringify({ task: "dual", ideal: "y - x^2", degree: 1, colour: "red" }));
  await site.field("Open a file…").setInputFiles({ name: "request.json", mimeType: "application/json", buffer });
  await site.expectCells("support", ["0,0", "1,0"]);
  await expect(page.getByRole("alert")).toContainText("colour");
});
