// Makes pictures: from files, and for an object of the map that has none.

/**
 * @typedef {import("./canvases.js").Context} Context
 * @typedef {import("../assets.js").Asset} Asset
 */

/**
 * @typedef {object} Picture
 * @property {string} key differs whenever its content does
 * @property {number} width
 * @property {number} height
 * @property {ImageBitmap} [bitmap] without one, it is sharp at any size but slow to paint
 * @property {(context: Context, width: number, height: number) => void} paint
 * @property {{normals?: Picture, heights?: Picture, glow?: Picture}} [companions]
 */

const GOLDEN_ANGLE = 137.508;
const SMALLEST_WITH_INITIAL = 10;
const SMALLEST_WITH_NAME = 30;
const SIZE_OF_SIZELESS = 100;

/**
 * @param {Asset} asset
 * @param {boolean} holdsNumbers whether a colour profile must be ignored
 * @returns {Promise<Picture>}
 */
export async function loadPicture({ url, extension }, holdsNumbers) {
  // Commands share the browser's few connections, and go first.
  const response = await fetch(url, { priority: "low" });
  if (extension === "svg") return loadDrawing(url, await response.text());
  const colorSpaceConversion = holdsNumbers ? "none" : "default";
  const bitmap = await createImageBitmap(await response.blob(), { colorSpaceConversion });
  return { key: url, width: bitmap.width, height: bitmap.height, bitmap, paint: painterOf(bitmap) };
}

/**
 * @param {string} url
 * @param {string} source
 * @returns {Promise<Picture>}
 */
async function loadDrawing(url, source) {
  const image = new Image();
  await new Promise((onload, onerror) => Object.assign(image, { onload, onerror, src: url }));
  // Browsers differ on the size of a drawing that has only a viewBox.
  const root = /<svg\s[^>]*>/.exec(source)?.[0] ?? "";
  const isSized = /\s(width|height)\s*=\s*["'][^"'%]+["']/.test(root);
  const viewBox = isSized ? undefined : /\sviewBox\s*=\s*["']([^"']+)/.exec(root)?.[1];
  const [, , width, height] = (viewBox ?? "")
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  return {
    key: url,
    width: width || image.naturalWidth || SIZE_OF_SIZELESS,
    height: height || image.naturalHeight || SIZE_OF_SIZELESS,
    paint: painterOf(image),
  };
}

/**
 * @param {CanvasImageSource} image
 * @returns {Picture["paint"]}
 */
function painterOf(image) {
  return (context, width, height) => context.drawImage(image, 0, 0, width, height);
}

/**
 * A coloured tile with a name on it.
 * @param {string} name
 * @returns {Picture}
 */
export function tileOf(name) {
  const hash = [...name].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 9973, 0);
  /** @type {Picture["paint"]} */
  const paint = (context, size) => {
    const gap = size < SMALLEST_WITH_INITIAL ? 0 : 1;
    context.fillStyle = `hsl(${hash * GOLDEN_ANGLE} 55% 62%)`;
    context.beginPath();
    context.roundRect(gap, gap, size - 2 * gap, size - 2 * gap, size / 6);
    context.fill();
    if (size < SMALLEST_WITH_INITIAL) return;
    const isRoomy = size >= SMALLEST_WITH_NAME;
    context.font = `600 ${size * (isRoomy ? 0.32 : 0.7)}px system-ui, sans-serif`;
    Object.assign(context, { fillStyle: "#10131a", textAlign: "center", textBaseline: "middle" });
    context.fillText(isRoomy ? name : name.charAt(0), size / 2, size * 0.54, size - 4 * gap);
  };
  return { key: `tile ${name}`, width: 1, height: 1, paint };
}
