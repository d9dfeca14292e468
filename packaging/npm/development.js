// The package's entry under a bundler's development server. Vite copies a package's scripts to a cache and leaves its other
// files behind, so here the engine's address is a data URL within a script.
import { init as initFrom } from "./index.js";

export { solve } from "./index.js";

/** @type {typeof initFrom} */
export async function init(source) {
  await initFrom(source ?? (await import("./engine/inline.js")).default);
}
