// The page as a user meets it.
import { readFile } from "node:fs/promises";
import { expect, type Locator, type Page } from "@playwright/test";

export type Fields = Record<string, string | number>;

export function fragment(fields: Fields): string {
  const pairs = Object.entries({ v: 1, ...fields }).map(([key, value]) => `${key}=${encodeURIComponent(value)}`);
  return `#${pairs.join("&")}`;
}

/** The text of each element, with MathML's scripts as ^ and _, and no spaces. */
export function formulas(elements: Locator): Promise<string[]> {
  return elements.evaluateAll((found) => {
    const marks: Record<string, string[]> = { msub: ["", "_"], msup: ["", "^"], msubsup: ["", "_", "^"], mfrac: ["", "/"] };
    const read = (node: Node): string =>
      node instanceof Element && node.matches(".unseen") ? "" : node.hasChildNodes()
        ? [...node.childNodes].map((child, index) => (marks[node.nodeName]?.[index] ?? "") + read(child)).join("")
        : (node.textContent ?? "");
    return found.map((element) => read(element).replace(/\s/g, ""));
  });
}

/** The exponents of the cells in one state, sorted. */
export async function cells(within: Locator | Page, state: string): Promise<string[]> {
  const found = within.locator(`svg [data-state="${state}"]`);
  return (await found.evaluateAll((groups) => groups.map((group) => group.getAttribute("data-cell") ?? ""))).sort();
}

export class Site {
  readonly page: Page;
  readonly url: string;
  readonly summary: Locator;

  constructor(page: Page, url: string) {
    this.page = page;
    this.url = url;
    this.summary = page.locator(".summary");
  }

  /** Loads the page afresh, at some fields or at a whole fragment. */
  async open(link: Fields | string = "", status = "ok"): Promise<void> {
    await this.page.goto("about:blank");
    await this.page.goto(this.url + (typeof link === "string" ? link : fragment(link)));
    await this.settled(status);
  }

  async settled(status = "ok"): Promise<void> {
    await expect(this.page.locator("main")).toHaveAttribute("data-status", status);
    if (status !== "running") await expect(this.page.locator('[data-status="running"], [aria-busy="true"], .progress')).toHaveCount(0);
  }

  field(label: string): Locator {
    return this.page.getByLabel(label, { exact: true });
  }

  button(name: string): Locator {
    return this.page.getByRole("button", { name, exact: true });
  }

  cell(exponents: string): Locator {
    return this.page.locator(`g[data-cell="${exponents}"]`);
  }

  async type(fields: Record<string, string>, status = "ok"): Promise<void> {
    for (const [label, text] of Object.entries(fields)) await this.field(label).fill(text);
    await this.settled(status);
  }

  async expectFormulas(selector: string, expected: string[]): Promise<void> {
    await expect.poll(() => formulas(this.page.locator(selector))).toEqual(expected);
  }

  async expectCells(state: string, expected: string[]): Promise<void> {
    await expect.poll(() => cells(this.page, state)).toEqual([...expected].sort());
  }

  async download(button: string): Promise<Buffer> {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.button(button).first().click()]);
    return readFile(await download.path());
  }
}
