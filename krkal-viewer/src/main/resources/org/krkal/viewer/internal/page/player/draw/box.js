// Where a figure lies on the canvas.

/** Rounds the same way for two edges that meet, though their sums differ in the last digits. */
const snap = (/** @type {number} */ place) => Math.floor(place + 0.501);

/** Not Infinity, since small integers need no memory of their own and so are quicker to read. */
const FAR = 1e9;

/** A rectangle of whole pixels of the canvas, which begins empty. */
export class Area {
  left = FAR;
  top = FAR;
  right = -FAR;
  bottom = -FAR;

  /**
   * As much of a rectangle as lies in a picture of that size.
   * @param {{width: number, height: number}} size
   * @param {number} x of its middle
   * @param {number} y
   * @param {number} reachX from its middle
   * @param {number} reachY
   */
  static within({ width, height }, x, y, reachX, reachY) {
    const part = new Area().include({
      left: Math.max(Math.floor(x - reachX), 0),
      top: Math.max(Math.floor(y - reachY), 0),
      right: Math.min(Math.ceil(x + reachX) + 1, width),
      bottom: Math.min(Math.ceil(y + reachY) + 1, height),
    });
    return part.isEmpty ? new Area() : part;
  }

  /** @param {{left: number, top: number, right: number, bottom: number}} other */
  include(other) {
    this.left = Math.min(this.left, other.left);
    this.top = Math.min(this.top, other.top);
    this.right = Math.max(this.right, other.right);
    this.bottom = Math.max(this.bottom, other.bottom);
    return this;
  }

  get isEmpty() {
    return !(this.left < this.right && this.top < this.bottom);
  }

  /** @param {Area} other */
  meets({ left, top, right, bottom }) {
    return left < this.right && right > this.left && top < this.bottom && bottom > this.top;
  }

  /** @returns {[number, number, number, number]} x, y, width and height */
  get rectangle() {
    return [this.left, this.top, this.right - this.left, this.bottom - this.top];
  }
}

/** As an area, it holds all that the figure draws. */
export class Box extends Area {
  isVisible = false;
  /** Whether it fills its area exactly. */
  isSnapped = false;
  /** The anchor, on the canvas. */
  x = 0;
  y = 0;
  cosine = 1;
  sine = 0;
  /** Pixels of the canvas for each of the figure's own. */
  scale = 1;
  /** In the figure's own pixels, before it is scaled and turned. */
  width = 0;
  height = 0;
  /** Its top left corner from its anchor, in the same. */
  cornerX = 0;
  cornerY = 0;
  opacity = 1;

  /**
   * Places it, once its width and height are set.
   * @param {import("../scene/figure.js").Figure} figure
   * @param {import("./view.js").View} view
   * @param {number} overhang how far it may draw outside itself
   */
  place(figure, view, overhang) {
    const [x, y, scale, rotation, opacity] = figure.pose.shown;
    const viewScale = figure.onScreen ? view.screenScale : view.worldScale;
    this.x = x * viewScale;
    this.y = y * viewScale;
    if (!figure.onScreen) {
      // What stands still keeps its pixels as the camera moves, and what the camera follows
      // keeps its place.
      const isMoving = x !== figure.x || y !== figure.y;
      this.x -= isMoving ? view.left : snap(view.left);
      this.y -= isMoving ? view.top : snap(view.top);
    }
    const angle = scale < 0 ? rotation + Math.PI : rotation;
    this.cosine = Math.cos(angle);
    this.sine = Math.sin(angle);
    this.scale = Math.abs(scale) * viewScale;
    this.cornerX = -figure.anchorX * this.width;
    this.cornerY = -figure.anchorY * this.height;
    this.opacity = Math.min(opacity, 1);
    this.surround(overhang);
    const isOnCanvas =
      this.left < view.width && this.right > 0 && this.top < view.height && this.bottom > 0;
    this.isVisible =
      isOnCanvas && opacity > 0 && this.scale > 0 && this.width > 0 && this.height > 0;
  }

  /**
   * What is upright or turned by right angles gets whole pixels, so that tiles meet without seams.
   * @param {number} overhang
   */
  surround(overhang) {
    const { cosine, sine, scale, width, height } = this;
    const across = this.cornerX + width / 2;
    const down = this.cornerY + height / 2;
    const middleX = this.x + (across * cosine - down * sine) * scale;
    const middleY = this.y + (across * sine + down * cosine) * scale;
    this.isSnapped = overhang === 0 && Math.abs(sine * cosine) < 1e-4;
    const margin = this.isSnapped ? 0 : overhang * scale + 2;
    const reachX = ((Math.abs(cosine) * width + Math.abs(sine) * height) * scale) / 2 + margin;
    const reachY = ((Math.abs(sine) * width + Math.abs(cosine) * height) * scale) / 2 + margin;
    this.left = snap(middleX - reachX);
    this.top = snap(middleY - reachY);
    this.right = Math.max(snap(middleX + reachX), this.left + 1);
    this.bottom = Math.max(snap(middleY + reachY), this.top + 1);
  }

  /**
   * Makes the figure's own pixels those of the context, with its anchor at the origin.
   * @param {CanvasTransform} context
   * @param {boolean} isFlipped mirrors it in its place
   */
  transform(context, isFlipped = false) {
    const { width, height } = this;
    let [a, b] = [this.cosine * this.scale, this.sine * this.scale];
    let [c, d] = [-b, a];
    const across = this.cornerX + width / 2;
    const down = this.cornerY + height / 2;
    let middleX = this.x + a * across + c * down;
    let middleY = this.y + b * across + d * down;
    if (this.isSnapped) {
      const [cosine, sine] = [Math.round(this.cosine), Math.round(this.sine)];
      const [wide, high] = [this.right - this.left, this.bottom - this.top];
      [a, b] = [(cosine * wide) / width, (sine * high) / width];
      [c, d] = [(-sine * wide) / height, (cosine * high) / height];
      [middleX, middleY] = [this.left + wide / 2, this.top + high / 2];
    }
    if (isFlipped) [a, b] = [-a, -b];
    context.setTransform(
      a,
      b,
      c,
      d,
      middleX - a * across - c * down,
      middleY - b * across - d * down,
    );
  }

  /**
   * @param {number} x on the canvas
   * @param {number} y
   */
  covers(x, y) {
    const across = ((x - this.x) * this.cosine + (y - this.y) * this.sine) / this.scale;
    const down = ((y - this.y) * this.cosine - (x - this.x) * this.sine) / this.scale;
    const [u, v] = [across - this.cornerX, down - this.cornerY];
    return this.isVisible && u >= 0 && u < this.width && v >= 0 && v < this.height;
  }
}
