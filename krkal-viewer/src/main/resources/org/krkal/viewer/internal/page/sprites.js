// How an object looks at one size: its image, or else a coloured tile with its class's name.
import { make } from "./dom.js";

/** @typedef {{type: string, image: string}} Look */

const GOLDEN_ANGLE = 137.508;
const SMALLEST_WITH_INITIAL = 10;
const SMALLEST_WITH_NAME = 30;

export class Sprites {
  /** A browser keeps one picture for each address, so each reload uses new ones. */
  reloads = 0;

  /**
   * @param {() => void} onImageLoaded
   * @param {(file: string) => void} onImageDamaged
   */
  constructor(onImageLoaded, onImageDamaged) {
    this.onImageLoaded = onImageLoaded;
    this.onImageDamaged = onImageDamaged;
    /** @type {Map<string, HTMLImageElement>} */
    this.images = new Map();
    /** @type {WeakMap<Look, HTMLCanvasElement>} */
    this.drawn = new WeakMap();
  }

  /** Images have changed on disk. */
  reload() {
    this.reloads++;
    this.images.clear();
    this.drawn = new WeakMap();
  }

  /**
   * Drawn once for each size, because drawing an SVG image is slow.
   * @param {Look} look
   * @param {number} size
   */
  get(look, size) {
    const known = this.drawn.get(look);
    if (known?.width === size) return known;
    const canvas = make("canvas", { width: size, height: size });
    const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    const image = this.image(look.image);
    if (image?.naturalWidth) {
      context.drawImage(image, 0, 0, size, size);
    } else if (!image || image.complete) {
      drawTile(context, look.type, size);
    }
    this.drawn.set(look, canvas);
    return canvas;
  }

  /** @param {string} file */
  image(file) {
    if (file !== "" && !this.images.has(file)) {
      const settled = () => {
        this.drawn = new WeakMap();
        this.onImageLoaded();
      };
      const name = file.split(/[/\\]/).at(-1) ?? "";
      const src = `images/${encodeURIComponent(name)}?${this.reloads}`;
      // The server reports a picture that is missing.
      const onerror = async () => {
        settled();
        if ((await fetch(src).catch(() => undefined))?.ok) this.onImageDamaged(name);
      };
      this.images.set(file, make("img", { onload: settled, onerror, src }));
    }
    return this.images.get(file);
  }
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {string} name
 * @param {number} size
 */
function drawTile(context, name, size) {
  const hash = [...name].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 9973, 0);
  const gap = size < SMALLEST_WITH_INITIAL ? 0 : 1;
  context.fillStyle = `hsl(${hash * GOLDEN_ANGLE} 55% 62%)`;
  context.roundRect(gap, gap, size - 2 * gap, size - 2 * gap, size / 6);
  context.fill();
  if (size < SMALLEST_WITH_INITIAL) return;
  const isRoomy = size >= SMALLEST_WITH_NAME;
  context.font = `600 ${size * (isRoomy ? 0.32 : 0.7)}px system-ui, sans-serif`;
  Object.assign(context, { fillStyle: "#10131a", textAlign: "center", textBaseline: "middle" });
  context.fillText(isRoomy ? name : name.charAt(0), size / 2, size * 0.54, size - 4 * gap);
}
