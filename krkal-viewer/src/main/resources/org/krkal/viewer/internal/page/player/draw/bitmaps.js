// Makes and keeps the bitmaps that sprites are drawn from: at a size, tinted and lit.
import { WHITE } from "../scene/figure.js";
import { Area } from "./box.js";
import { Cache } from "./cache.js";
import { offscreenContext, resize, sharesOf } from "./canvases.js";
import { reachOf, shade } from "./shading.js";

/**
 * @typedef {import("./picture.js").Picture} Picture
 * @typedef {import("./shading.js").Surface} Surface
 * @typedef {import("./cache.js").Entry<ImageBitmap>} Entry
 */

/**
 * @typedef {object} Recipe
 * @property {Picture} picture
 * @property {number} width of the bitmap
 * @property {number} height
 * @property {number} tint
 * @property {Light} [light]
 *
 * @typedef {object} Light
 * @property {import("./lighting.js").Lighting} lighting
 * @property {import("./lighting.js").Lamp[]} lamps those that are near
 * @property {import("./shading.js").Placement} placement
 */

const MOST_BITMAP_PIXELS = 16e6;
const MOST_SURFACE_PIXELS = 8e6;
/** A larger picture is shaded anew only where lamps reach it. */
const MOST_PIXELS_SHADED_WHOLE = 128 * 128;

const NO_LIGHT = {
  lighting: { ambient: [1, 1, 1], sun: [0, 0, 0], towardsSun: [0, 0, 1], slant: 0 },
  placement: { x: 0, y: 0, z: 0, across: [1, 0], down: [0, 1] },
  lamps: [],
};

export class Bitmaps {
  /** @type {Cache<ImageBitmap>} */
  bitmaps = new Cache(MOST_BITMAP_PIXELS, (bitmap) => bitmap.close());
  /** @type {Cache<Surface>} */
  surfaces = new Cache(MOST_SURFACE_PIXELS);
  scratch = offscreenContext({ willReadFrequently: true });

  /** @param {Recipe} recipe */
  get(recipe) {
    return this.bitmaps.get(keyOf(recipe), recipe.width * recipe.height, () => this.make(recipe));
  }

  /**
   * Its bitmap, unless that has been dropped.
   * @param {Entry} entry
   */
  use(entry) {
    entry.lastUse = this.bitmaps.drawings;
    return entry.value;
  }

  trim() {
    this.bitmaps.trim();
    this.surfaces.trim();
  }

  /**
   * @param {Recipe} recipe
   * @returns {ImageBitmap}
   */
  make(recipe) {
    const { picture, width, height, tint, light } = recipe;
    if (!light && tint === WHITE) {
      this.paint(picture, width, height);
      return this.scratch.canvas.transferToImageBitmap();
    }
    const surface = this.surfaceOf(recipe);
    const { lighting, placement, lamps } = light ?? NO_LIGHT;
    let part = new Area().include({ left: 0, top: 0, right: width, bottom: height });
    if (light && lamps.length > 0 && width * height > MOST_PIXELS_SHADED_WHOLE) {
      const withoutLamps = this.get({ ...recipe, light: { ...light, lamps: [] } }).value;
      this.clear(width, height);
      this.scratch.drawImage(withoutLamps, 0, 0);
      part = reachOf(surface, placement, lamps);
    }
    resize(this.scratch, width, height);
    if (!part.isEmpty) {
      const image = shade(surface, part, placement, sharesOf(tint), { ...lighting, lamps });
      this.scratch.putImageData(image, part.left, part.top);
    }
    return this.scratch.canvas.transferToImageBitmap();
  }

  /** @param {Recipe} recipe */
  surfaceOf({ picture, width, height, light }) {
    /** @param {Picture} layer */
    const bytesOf = (layer) => {
      this.paint(layer, width, height);
      return this.scratch.getImageData(0, 0, width, height).data;
    };
    const companions = light && picture.companions;
    const read = () => {
      const [normals, heights, glow] = [
        companions?.normals,
        companions?.heights,
        companions?.glow,
      ].map((layer) => layer && bytesOf(layer));
      const colours = bytesOf(picture);
      return { width, height, colours, normals, heights, glow };
    };
    const key = [picture.key, width, height, Boolean(companions)].join();
    return this.surfaces.get(key, width * height, read).value;
  }

  /**
   * @param {Picture} picture
   * @param {number} width
   * @param {number} height
   */
  paint(picture, width, height) {
    this.clear(width, height);
    picture.paint(this.scratch, width, height);
  }

  /**
   * @param {number} width
   * @param {number} height
   */
  clear(width, height) {
    resize(this.scratch, width, height);
    this.scratch.clearRect(0, 0, width, height);
  }
}

/**
 * Leaves out what makes no difference, so that the sprites that no lamp reaches share a bitmap.
 * @param {Recipe} recipe
 */
function keyOf({ picture, width, height, tint, light }) {
  const plain = `${picture.key} ${width} ${height} ${tint}`;
  if (!light) return plain;
  const { lighting, lamps, placement } = light;
  const { x, y, z, across, down } = placement;
  if (lamps.length > 0) {
    return [plain, lighting.key, x, y, z, across, down, ...lamps.map((lamp) => lamp.key)].join(" ");
  }
  const facesSun = picture.companions?.normals && lighting.sun.some((share) => share > 0);
  const turned = facesSun
    ? [across, down].map(([dx, dy]) => Math.round(Math.atan2(dy, dx) * 20))
    : "";
  return `${plain} ${lighting.key} ${turned}`;
}
