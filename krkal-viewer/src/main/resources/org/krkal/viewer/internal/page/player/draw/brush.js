// Draws single figures. Each call to a context costs time, so it is told only of changes.
import { cssColour } from "./canvases.js";
import { drawLabel } from "./labels.js";

/**
 * @typedef {import("../scene/figure.js").Figure} Figure
 * @typedef {import("./box.js").Box} Box
 */

export class Brush {
  isTransformed = false;
  opacity = 1;
  isShrinking = false;
  /** @type {string | CanvasPattern} */
  fill = "";

  /** @param {import("./canvases.js").Context} context untransformed and opaque */
  constructor(context) {
    this.context = context;
  }

  /** Leaves the context as it was found. */
  finish() {
    this.straighten();
    this.setOpacity(1);
    this.setShrinking(false);
  }

  /**
   * @param {Figure} sprite
   * @param {ImageBitmap} bitmap
   * @param {import("./patterns.js").Patterns} [patterns] to use if it is upright
   */
  drawSprite({ box, isFlipped }, bitmap, patterns) {
    const { context } = this;
    const width = box.right - box.left;
    const height = box.bottom - box.top;
    this.setOpacity(box.opacity);
    this.setShrinking(bitmap.width > 2 * box.width * box.scale);
    if (isFlipped || !box.isSnapped || box.cosine < 0.5) {
      this.transform(box, Boolean(isFlipped));
      context.drawImage(bitmap, box.cornerX, box.cornerY, box.width, box.height);
    } else if (patterns) {
      const fill = patterns.of(bitmap);
      const across = width / fill.width;
      const down = height / fill.height;
      this.setFill(fill.pattern);
      context.setTransform(across, 0, 0, down, box.left - across, box.top - down);
      this.isTransformed = true;
      context.fillRect(1, 1, fill.width, fill.height);
    } else {
      this.straighten();
      context.drawImage(bitmap, box.left, box.top, width, height);
    }
  }

  /** @param {Figure} figure a label or a rectangle */
  drawShape(figure) {
    const { context } = this;
    const { box } = figure;
    this.setOpacity(box.opacity);
    this.setFill(cssColour(figure.tint));
    this.transform(box, false);
    if (figure.kind === "label") {
      drawLabel(context, figure);
    } else if (figure.corner > 0) {
      context.beginPath();
      context.roundRect(box.cornerX, box.cornerY, box.width, box.height, figure.corner);
      context.fill();
    } else {
      context.fillRect(box.cornerX, box.cornerY, box.width, box.height);
    }
  }

  /**
   * @param {Box} box
   * @param {boolean} isFlipped
   */
  transform(box, isFlipped) {
    box.transform(this.context, isFlipped);
    this.isTransformed = true;
  }

  straighten() {
    if (this.isTransformed) this.context.resetTransform();
    this.isTransformed = false;
  }

  /** @param {number} opacity */
  setOpacity(opacity) {
    if (opacity !== this.opacity) this.context.globalAlpha = opacity;
    this.opacity = opacity;
  }

  /** @param {boolean} isShrinking whether a bitmap is so large that it needs the slower filter */
  setShrinking(isShrinking) {
    if (isShrinking === this.isShrinking) return;
    this.context.imageSmoothingQuality = isShrinking ? "medium" : "low";
    this.isShrinking = isShrinking;
  }

  /** @param {string | CanvasPattern} fill */
  setFill(fill) {
    if (fill !== this.fill) this.context.fillStyle = fill;
    this.fill = fill;
  }
}
