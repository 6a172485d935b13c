// Fetches what every run of the game starts from.

/**
 * @typedef {object} Program
 * @property {string} identity tells this game from others on the same host
 * @property {(settings: object) => Promise<any>} instantiate gives a new instance of the module
 * @property {Map<string, Uint8Array>} data the project's files, by their paths from its folder
 * @property {number} seed
 * @property {string[]} arguments
 */

const ROOT = new URL("..", import.meta.url);

/** @param {string} name */
async function fetchFile(name) {
  // After an update, a kept file would not fit the others.
  const response = await fetch(new URL(name, ROOT), { cache: "no-cache" });
  if (!response.ok) throw new Error(`the server answers ${response.status} for ${name}`);
  return response;
}

/** This way asks nothing of the type that the server gives the file. */
async function compile() {
  if (typeof WebAssembly !== "object" || !("Tag" in WebAssembly)) {
    throw new Error("this browser is too old, or has WebAssembly turned off");
  }
  return WebAssembly.compile(await (await fetchFile("game.wasm")).arrayBuffer());
}

/** @param {{path: string, size: number}[]} index */
async function unpackData(index) {
  const data = new Map();
  if (index.length === 0) return data;
  const packed = new Uint8Array(await (await fetchFile("game.data")).arrayBuffer());
  let offset = 0;
  for (const { path, size } of index) {
    data.set(path, packed.subarray(offset, offset + size));
    offset += size;
  }
  if (offset !== packed.length) throw new Error("game.data does not fit game.json");
  return data;
}

/** @param {string} text */
function seedOf(text) {
  if (text === "random") return crypto.getRandomValues(new Uint32Array(1))[0];
  if (/^\d+$/.test(text) && Number(text) < 2 ** 32) return Number(text);
  throw new Error("the seed in the address must be “random”, or from 0 to 4294967295");
}

/**
 * @param {URLSearchParams} query
 * @returns {Promise<Program>}
 */
export async function loadProgram(query) {
  const [game, compiled, script] = await Promise.all([
    fetchFile("game.json").then((response) => response.json()),
    compile(),
    import(new URL("game.js", ROOT).href),
  ]);
  return {
    identity: game.identity,
    data: await unpackData(game.data ?? []),
    seed: seedOf(query.get("seed") ?? "1"),
    arguments: query.getAll("arg"),
    instantiate: (settings) =>
      new Promise((resolve, reject) => {
        /** @type {(imports: WebAssembly.Imports, take: Function) => object} */
        const instantiateWasm = (imports, take) => {
          WebAssembly.instantiate(compiled, imports)
            .then((instance) => take(instance, compiled))
            .catch(reject);
          return {};
        };
        script.default({ ...settings, instantiateWasm }).then(resolve, reject);
      }),
  };
}
