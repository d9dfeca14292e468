// Usage: node shrink-wasm.js FILE
// Makes a WebAssembly module as small as it gets after gzip, in place. The module must still have its names.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";

import { withFunctions } from "./wasm-functions.js";

/** The standard library's ways to panic. Nothing shows their messages, so a bare trap does as well. */
const PANICS = /^core\S*::panicking::|^(core|alloc)\b[^<]*(_fail|_failed|::handle_error|::capacity_overflow|::panic_\w+)(::h\w+)?$/;
/** A body with no locals: `unreachable`, `end`. */
const TRAP = Buffer.of(0, 0, 0x0b);
/** Functions are alike if they share runs of this many bytes. */
const RUN = 6;
/** A run that is in more functions than this is always within gzip's sight. */
const COMMON = 200;
/** Half of gzip's window, which leaves the other half to the next function. */
const SIGHT = 16_000;

/** @param {string[]} flags */
function optimize(...flags) {
  const features = ["simd", "bulk-memory", "nontrapping-float-to-int", "reference-types", "multivalue"];
  execFileSync("wasm-opt", [file, "-o", file, ...features.map((name) => `--enable-${name}`), ...flags], { stdio: "inherit" });
}

/**
 * For each function, the groups of functions that share one of its runs.
 * @param {Buffer[]} bodies
 */
function sharedRuns(bodies) {
  /** @type {Map<number, number[]>} */
  const holders = new Map();
  const runs = bodies.map((body, index) => {
    const own = new Set(Array.from({ length: body.length - RUN }, (_, at) => body.readUIntLE(at, RUN)));
    return [...own].map((run) => {
      const group = holders.get(run) ?? [];
      holders.set(run, group);
      group.push(index);
      return group;
    });
  });
  return runs.map((groups) => groups.filter((group) => group.length > 1 && group.length <= COMMON));
}

/**
 * A place for each function, such that each has as much as it can in common with those just before it.
 * @param {Buffer[]} bodies
 */
function placesByLikeness(bodies) {
  const shared = sharedRuns(bodies);
  const [places, likeness] = [bodies.map(() => -1), bodies.map(() => 0)];
  /** @type {Map<number[], number>} */
  const inSight = new Map();
  let bytesInSight = 0;
  /**
   * @param {number} index
   * @param {1 | -1} change
   */
  const see = (index, change) => {
    bytesInSight += change * bodies[index].length;
    for (const group of shared[index]) {
      const before = inSight.get(group) ?? 0;
      inSight.set(group, before + change);
      if (before > 0 && before + change > 0) continue;
      for (const other of group) likeness[other] += change / Math.sqrt(group.length) / (bodies[other].length + 30);
    }
  };
  const recent = [];
  for (let place = 0; place < bodies.length; place++) {
    let next = places.indexOf(-1);
    likeness.forEach((value, index) => places[index] < 0 && value > likeness[next] && (next = index));
    places[next] = place;
    recent.push(next);
    see(next, 1);
    while (recent.length > 1 && bytesInSight > SIGHT) see(recent.shift() ?? 0, -1);
  }
  return places;
}

/** @param {Parameters<typeof withFunctions>[1]} change */
const edit = (change) => writeFileSync(file, withFunctions(readFileSync(file), change));

const file = process.argv[2];
edit((functions) => functions.map(({ name, body }) => ({ name, body: PANICS.test(name) ? TRAP : body })));
// Inlining large functions and merging similar ones save bytes, but fewer than they cost gzip.
// Low memory is the far end of Rust's stack.
const limits = ["--one-caller-inline-max-function-size=40", "--skip-pass=merge-similar-functions", "--low-memory-unused"];
optimize("--debuginfo", ...limits, "--flatten", "--rereloop", "-Oz", "-Oz");
edit((functions) => {
  const places = placesByLikeness(functions.map(({ body }) => body));
  return functions.map(({ body }, index) => ({ name: `f${String(places[index]).padStart(6, "0")}`, body }));
});
optimize("--reorder-functions-by-name");
