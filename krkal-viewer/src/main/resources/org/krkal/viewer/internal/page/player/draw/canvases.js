// Canvases that are not on the page, and colours.

/** @typedef {CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D} Context */

/** @param {CanvasRenderingContext2DSettings} [settings] */
export function offscreenContext(settings) {
  const context = new OffscreenCanvas(1, 1).getContext("2d", settings);
  return /** @type {OffscreenCanvasRenderingContext2D} */ (context);
}

/**
 * Setting a size clears the canvas and costs time, even if it is the same.
 * @param {Context} context
 * @param {number} width
 * @param {number} height
 */
export function resize({ canvas }, width, height) {
  if (canvas.width !== width) canvas.width = width;
  if (canvas.height !== height) canvas.height = height;
}

/** @param {number} colour 0xRRGGBB */
export function cssColour(colour) {
  return `#${(colour & 0xffffff).toString(16).padStart(6, "0")}`;
}

/**
 * Red, green and blue, as shares of 255.
 * @param {number} colour 0xRRGGBB
 * @param {number} strength
 */
export function sharesOf(colour, strength = 1) {
  return [16, 8, 0].map((shift) => (((colour >> shift) & 0xff) / 255) * strength);
}
