// Drives the site's solver in Chromium. Each line of standard input gets one line of JSON back:
// {"restart": true, "limit": SECONDS} starts a new worker, and {"request": …, "limit": SECONDS} times a request in it.
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

import { launchChromium } from "../../scripts/lib/chromium.js";
import { serve } from "../../scripts/lib/static-server.js";

/** Runs in the page. The workers share one compiled module, so its optimized code outlives each of them. */
async function makeHost() {
  const compiled = await WebAssembly.compileStreaming(fetch("../../dist/worker_bg.wasm"));
  let worker = new Worker("worker.js", { type: "module" });
  /** @param {{restart?: boolean, request?: object, limit: number}} command */
  return ({ restart, request, limit }) =>
    new Promise((resolve) => {
      if (restart) {
        worker.terminate();
        worker = new Worker("worker.js", { type: "module" });
      }
      const timer = setTimeout(() => resolve('{"late": true}'), 1000 * limit);
      worker.onmessage = ({ data }) => {
        clearTimeout(timer);
        resolve(JSON.stringify(data));
      };
      worker.postMessage(restart ? compiled : request);
    });
}

const server = await serve(fileURLToPath(new URL("../..", import.meta.url)));
const browser = await launchChromium();
try {
  const page = await browser.newPage();
  await page.goto(`${server.url}bench/browser/`);
  const host = await page.evaluateHandle(makeHost);
  for await (const line of createInterface({ input: process.stdin })) {
    console.log(await host.evaluate((run, command) => run(command), JSON.parse(line)));
  }
} finally {
  await browser.close();
  server.close();
}
