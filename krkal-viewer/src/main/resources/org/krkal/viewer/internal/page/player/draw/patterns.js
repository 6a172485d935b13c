// Fills a rectangle with a bitmap. In a crowd of sprites, that holds up the script far less than
// `drawImage` does.
import { offscreenContext, resize } from "./canvases.js";

export class Patterns {
  /** @type {WeakMap<ImageBitmap, {pattern: CanvasPattern, width: number, height: number}>} */
  made = new WeakMap();
  scratch = offscreenContext({ willReadFrequently: true });

  /**
   * The bitmap begins at 1, 1. Its edges are repeated around it, or scaling would blend each with
   * the opposite one.
   * @param {ImageBitmap} bitmap
   */
  of(bitmap) {
    const known = this.made.get(bitmap);
    if (known) return known;
    const { scratch } = this;
    const { width, height } = bitmap;
    resize(scratch, width + 2, height + 2);
    scratch.imageSmoothingEnabled = false;
    scratch.drawImage(bitmap, 0, 0, width + 2, height + 2);
    scratch.clearRect(1, 1, width, height);
    scratch.drawImage(bitmap, 1, 1);
    const padded = scratch.canvas.transferToImageBitmap();
    const pattern = /** @type {CanvasPattern} */ (scratch.createPattern(padded, "repeat"));
    const fill = { pattern, width, height };
    this.made.set(bitmap, fill);
    return fill;
  }
}
