// Gives each sprite its size, and the bitmap to draw it from.
import { WHITE } from "../scene/figure.js";
import { Bitmaps } from "./bitmaps.js";
import { areSame } from "./lighting.js";

/**
 * @typedef {import("../scene/figure.js").Figure} Figure
 * @typedef {import("./lighting.js").Lighting} Lighting
 * @typedef {import("./picture.js").Picture} Picture
 * @typedef {import("./bitmaps.js").Recipe} Recipe
 * @typedef {import("./view.js").View} View
 */

/**
 * @typedef {object} Prepared What a sprite was last drawn from.
 * @property {Recipe} recipe
 * @property {import("./bitmaps.js").Entry} entry
 * @property {number} time when it was made
 * @property {boolean} isOutdated whether the sprite has changed since
 */

const LARGEST_SIDE = 4096;
/** Once a drawing has spent this long on bitmaps, sprites keep those that are nearly up to date. */
const BUDGET_MILLISECONDS = 5;
const OLDEST_KEPT_MILLISECONDS = 120;

export class Sprites {
  bitmaps = new Bitmaps();
  now = 0;
  spent = 0;
  /** Whether this drawing has used a bitmap that is out of date. */
  isBehind = false;

  /** @param {import("./pictures.js").Pictures} pictures */
  constructor(pictures) {
    this.pictures = pictures;
  }

  /** @param {number} now */
  beginDrawing(now) {
    this.bitmaps.trim();
    this.now = now;
    this.spent = 0;
    this.isBehind = false;
  }

  /**
   * Sets the size of a sprite's box. It keeps its last picture until the next has arrived.
   * @param {Figure} sprite
   */
  measure(sprite) {
    if (sprite.animation) this.pictures.expect(sprite.animation);
    const found = this.pictures.get(sprite.pictureName, sprite.type);
    if (found !== undefined) sprite.loaded = found ?? undefined;
    if (sprite.prepared && sprite.isChanged) sprite.prepared.isOutdated = true;
    const { loaded, box, width, height } = sprite;
    if (!loaded) {
      box.width = box.height = 0;
      return;
    }
    box.width = width || (height ? (height * loaded.width) / loaded.height : loaded.width);
    box.height = height || (box.width * loaded.height) / loaded.width;
  }

  /**
   * @param {Figure} sprite
   * @param {View} view
   * @param {Lighting} [lighting] to shade it by
   */
  bitmapOf(sprite, view, lighting) {
    const { prepared, box } = sprite;
    const picture = /** @type {Picture} */ (sprite.loaded);
    const tint = sprite.tint & WHITE;
    if (picture.bitmap && tint === WHITE && !lighting) return picture.bitmap;

    const scale = picture.bitmap ? 0 : sharpScale(box.scale, view);
    const width = picture.bitmap?.width ?? sideOf(box.width * scale);
    const height = picture.bitmap?.height ?? sideOf(box.height * scale);
    const last = prepared?.recipe.picture === picture && this.bitmaps.use(prepared.entry);
    if (last) {
      const { recipe } = prepared;
      const isAlike = recipe.tint === tint && recipe.width === width && recipe.height === height;
      if (isAlike && isLitAlike(sprite, prepared, lighting)) return last;
      if (this.spent > BUDGET_MILLISECONDS && this.now - prepared.time < OLDEST_KEPT_MILLISECONDS) {
        this.isBehind = true;
        return last;
      }
    }
    const start = performance.now();
    const light = lighting && {
      lighting,
      lamps: lampsNear(sprite, lighting),
      placement: placementOf(sprite, width, height),
    };
    const recipe = { picture, width, height, tint, light };
    const entry = this.bitmaps.get(recipe);
    sprite.prepared = { recipe, entry, time: this.now, isOutdated: false };
    this.spent += performance.now() - start;
    return entry.value;
  }
}

/** @param {number} pixels */
const sideOf = (pixels) => Math.min(Math.max(Math.round(pixels), 1), LARGEST_SIDE);

/**
 * A drawing is painted at the screen's scale times a power of two, so that zooming needs few sizes.
 * @param {number} scale
 * @param {View} view
 */
function sharpScale(scale, { screenScale }) {
  if (scale === screenScale) return scale;
  return screenScale * 2 ** Math.ceil(Math.log2(scale / screenScale) - 0.05);
}

/**
 * @param {Figure} sprite
 * @param {Prepared} prepared
 * @param {Lighting} [lighting]
 */
function isLitAlike(sprite, { recipe: { light }, isOutdated }, lighting) {
  if (!light || !lighting) return !light && !lighting;
  if (isOutdated || light.lighting.key !== lighting.key) return false;
  if (light.lighting !== lighting && !areSame(light.lamps, lampsNear(sprite, lighting)))
    return false;
  light.lighting = lighting;
  return true;
}

/**
 * @param {Figure} sprite
 * @param {Lighting} lighting
 */
function lampsNear(sprite, { lamps }) {
  const { box } = sprite;
  const [x, y, scale] = sprite.pose.shown;
  const size = Math.abs(scale);
  const across = (box.cornerX + box.width / 2) * size;
  const down = (box.cornerY + box.height / 2) * size;
  const middleX = x + across * box.cosine - down * box.sine;
  const middleY = y + across * box.sine + down * box.cosine;
  const extent = (Math.hypot(box.width, box.height) * size) / 2;
  return lamps.filter(
    (lamp) => (lamp.x - middleX) ** 2 + (lamp.y - middleY) ** 2 < (extent + lamp.reach) ** 2,
  );
}

/**
 * @param {Figure} sprite
 * @param {number} width of its bitmap
 * @param {number} height
 * @returns {import("./shading.js").Placement}
 */
function placementOf({ box, pose, isFlipped, altitude }, width, height) {
  const [x, y, scale] = pose.shown;
  const [cosine, sine] = [box.cosine * Math.abs(scale), box.sine * Math.abs(scale)];
  const pixelWidth = (isFlipped ? -box.width : box.width) / width;
  const pixelHeight = box.height / height;
  const firstX = box.cornerX + (isFlipped ? box.width : 0) + pixelWidth / 2;
  const firstY = box.cornerY + pixelHeight / 2;
  return {
    x: x + firstX * cosine - firstY * sine,
    y: y + firstX * sine + firstY * cosine,
    z: altitude,
    across: [pixelWidth * cosine, pixelWidth * sine],
    down: [-pixelHeight * sine, pixelHeight * cosine],
  };
}
