// Reads and replaces the names and bodies of a WebAssembly module's functions.

const [CUSTOM, CODE] = [0, 10];
const FUNCTION_NAMES = 1;
const HEADER_BYTES = 8;

/** @typedef {{name: string, body: Buffer}} Named */

/** @param {Buffer} bytes */
function reader(bytes) {
  let at = 0;
  const number = () => {
    for (let value = 0, scale = 1; ; scale *= 128) {
      const byte = bytes.readUInt8(at++);
      value += (byte % 128) * scale;
      if (byte < 128) return value;
    }
  };
  const block = () => {
    const length = number();
    return bytes.subarray(at, (at += length));
  };
  /** The rest, as blocks that each follow a number: sections, or names. */
  const numbered = () => {
    const blocks = [];
    while (at < bytes.length) blocks.push({ id: number(), bytes: block() });
    return blocks;
  };
  return { number, block, numbered };
}

/**
 * @param {number} value
 * @returns {Buffer}
 */
const number = (value) => (value < 128 ? Buffer.of(value) : Buffer.of((value % 128) + 128, ...number(value >>> 7)));
/** @param {Buffer[]} parts */
const block = (parts) => Buffer.concat([number(parts.reduce((sum, part) => sum + part.length, 0)), ...parts]);

/** @param {{id: number, bytes: Buffer}[]} sections */
function functionNames(sections) {
  for (const { id, bytes } of sections) {
    const section = reader(bytes);
    if (id !== CUSTOM || `${section.block()}` !== "name") continue;
    const table = reader(section.numbered().find(({ id }) => id === FUNCTION_NAMES)?.bytes ?? number(0));
    table.number();
    return new Map(table.numbered().map(({ id, bytes }) => [id, `${bytes}`]));
  }
  throw new Error("the module has no names");
}

/**
 * The module with its own functions changed, and with no custom section but their names.
 * @param {Buffer} module
 * @param {(functions: Named[]) => Named[]} change It keeps their number and their order.
 */
export function withFunctions(module, change) {
  const sections = reader(module.subarray(HEADER_BYTES)).numbered();
  const names = functionNames(sections);
  const code = reader(sections.find(({ id }) => id === CODE)?.bytes ?? number(0));
  const bodies = Array.from({ length: code.number() }, code.block);
  const imported = WebAssembly.Module.imports(new WebAssembly.Module(new Uint8Array(module)));
  const first = imported.filter(({ kind }) => kind === "function").length;
  const functions = change(bodies.map((body, index) => ({ name: names.get(first + index) ?? "", body })));

  const count = number(functions.length);
  const newCode = [count, ...functions.map(({ body }) => block([body]))];
  const newNames = [count, ...functions.flatMap(({ name }, index) => [number(first + index), block([Buffer.from(name)])])];
  const kept = sections.filter(({ id }) => id !== CUSTOM);
  return Buffer.concat([
    module.subarray(0, HEADER_BYTES),
    ...kept.flatMap(({ id, bytes }) => [number(id), block(id === CODE ? newCode : [bytes])]),
    number(CUSTOM),
    block([block([Buffer.from("name")]), number(FUNCTION_NAMES), block(newNames)]),
  ]);
}
