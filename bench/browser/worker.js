// Takes the site's compiled solver, and then times each request that it is sent.

// The browser's clock ticks in tenths of a millisecond, so a short run is repeated for this long.
const LEAST_MILLISECONDS = 20;

const reply = self.postMessage.bind(self);
/** What the solver has posted, by kind. @type {Map<string, string>} */
const posted = new Map();
/** @type {Function} */
let solve;
/** @type {WebAssembly.Memory} */
let memory;

/**
 * The solver takes this worker for its own, so its two ends are diverted.
 * @param {WebAssembly.Module} module
 */
async function start(module) {
  const glue = await (await fetch("../../dist/worker.js")).text();
  Object.assign(self, { postMessage: (/** @type {[string, string]} */ [kind, text]) => posted.set(kind, text) });
  ({ memory } = new Function(`${glue}; return wasm_bindgen`)().initSync({ module }));
  solve = /** @type {Function} */ (self.onmessage);
  self.onmessage = hear;
  return {};
}

/** @param {object} request */
function time(request) {
  const data = JSON.stringify(request);
  const begun = performance.now();
  for (let runs = 1; ; runs++) {
    posted.clear();
    solve({ data });
    const spent = performance.now() - begun;
    if (spent >= LEAST_MILLISECONDS) {
      const report = JSON.parse(posted.get("whole") ?? posted.get("report") ?? "");
      // WebAssembly's memory never shrinks, so its size is its peak.
      return { ...report, seconds: spent / runs / 1000, memory: memory.buffer.byteLength };
    }
  }
}

/** @param {MessageEvent} event */
async function hear({ data }) {
  try {
    reply(data instanceof WebAssembly.Module ? await start(data) : time(data));
  } catch (error) {
    reply({ crash: String(error) });
  }
}

self.onmessage = hear;
