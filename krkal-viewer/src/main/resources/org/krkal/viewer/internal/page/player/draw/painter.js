// Paints figures in their order, and lights them.
//
// A sprite that has companions is shaded by itself, pixel by pixel. All else in the world is flat,
// and is lit at once by the light map.
import { cssColour, offscreenContext, resize } from "./canvases.js";
import { drawLabel } from "./labels.js";
import { LightMap } from "./light-map.js";

/**
 * @typedef {import("../scene/figure.js").Figure} Figure
 * @typedef {import("./canvases.js").Context} Context
 * @typedef {import("./box.js").Area} Area
 */

/**
 * @typedef {object} Job
 * @property {import("../scene/scene.js").Settings} settings
 * @property {import("./view.js").View} view
 * @property {import("./lighting.js").Lighting} lighting
 * @property {Figure[]} world what is in view, lowest first
 * @property {Figure[]} screen
 * @property {Area} area the part of the canvas to paint
 */

const MOST_PIXELS_OF_SMALL = 128 * 128;

/** @param {Figure} figure */
const hasCompanions = (figure) => figure.loaded?.companions !== undefined;

/** @param {Figure} figure */
const isSmallSprite = ({ loaded, box }) =>
  loaded !== undefined &&
  Math.max(loaded.width * loaded.height, box.width * box.height) <= MOST_PIXELS_OF_SMALL;

const never = () => false;

export class Painter {
  lightMap = new LightMap();
  mask = offscreenContext();
  isTransformed = false;
  opacity = 1;

  /** @param {import("./sprites.js").Sprites} sprites */
  constructor(sprites) {
    this.sprites = sprites;
  }

  /**
   * @param {Context} context
   * @param {Job} job
   * @param {(context: Context) => void} annotate draws over it all
   */
  paint(context, job, annotate) {
    begin(context, job);
    context.fillStyle = cssColour(job.settings.background);
    context.fillRect(...job.area.rectangle);
    if (job.lighting.isPlain) this.paintAll(context, job, job.world, hasCompanions);
    else this.paintLit(context, job);
    this.paintAll(context, job, job.screen, never);
    annotate(context);
    context.restore();
  }

  /**
   * @param {Context} context
   * @param {Job} job
   */
  paintLit(context, job) {
    const { world, lighting, view } = job;
    const first = world.findIndex(hasCompanions);
    const below = first < 0 ? world : world.slice(0, first);
    const above = world.slice(below.length);
    const flat = above.filter((figure) => !hasCompanions(figure));
    this.paintAll(context, job, below, never);

    // A few flat sprites among shaded ones are cheaper to shade too than to mask.
    if (flat.length * 2 <= above.length && flat.every(isSmallSprite)) {
      const isBlack = below.length === 0 && job.settings.background === 0;
      if (!isBlack) this.lightMap.apply(context, lighting, view);
      this.paintAll(context, job, above, () => true);
    } else {
      this.paintAll(context, job, above, hasCompanions);
      this.paintMask(job, above);
      this.lightMap.apply(context, lighting, view, this.mask);
      this.mask.restore();
    }
  }

  /**
   * Makes the mask opaque wherever something flat is on top.
   * @param {Job} job
   * @param {Figure[]} figures
   */
  paintMask(job, figures) {
    const { mask } = this;
    resize(mask, job.view.width, job.view.height);
    begin(mask, job);
    mask.fillRect(...job.area.rectangle);
    for (const figure of figures) {
      if (!job.area.meets(figure.box)) continue;
      const isShaded = hasCompanions(figure);
      mask.globalCompositeOperation = isShaded ? "destination-out" : "source-over";
      this.paintFigure(mask, job, figure, isShaded);
    }
    this.straighten(mask, 1);
  }

  /**
   * @param {Context} context
   * @param {Job} job
   * @param {Figure[]} figures
   * @param {(figure: Figure) => boolean} isShaded
   */
  paintAll(context, job, figures, isShaded) {
    for (const figure of figures) {
      if (job.area.meets(figure.box)) this.paintFigure(context, job, figure, isShaded(figure));
    }
    this.straighten(context, 1);
  }

  /**
   * @param {Context} context
   * @param {Job} job
   * @param {Figure} figure
   * @param {boolean} isShaded
   */
  paintFigure(context, job, figure, isShaded) {
    const { box, kind } = figure;
    const bitmap =
      kind === "sprite" &&
      this.sprites.bitmapOf(figure, job.view, isShaded ? job.lighting : undefined);
    if (bitmap && box.isSnapped && box.cosine > 0.5 && !figure.isFlipped) {
      this.straighten(context, box.opacity);
      context.drawImage(bitmap, box.left, box.top, box.right - box.left, box.bottom - box.top);
      return;
    }
    this.setOpacity(context, box.opacity);
    box.transform(context, Boolean(figure.isFlipped));
    this.isTransformed = true;
    if (bitmap) {
      context.drawImage(bitmap, box.cornerX, box.cornerY, box.width, box.height);
      return;
    }
    context.fillStyle = cssColour(figure.tint);
    if (kind === "label") {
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
   * Each call to a context costs time, so it is told only of changes.
   * @param {Context} context
   * @param {number} opacity
   */
  straighten(context, opacity) {
    if (this.isTransformed) context.resetTransform();
    this.isTransformed = false;
    this.setOpacity(context, opacity);
  }

  /**
   * @param {Context} context
   * @param {number} opacity
   */
  setOpacity(context, opacity) {
    if (opacity !== this.opacity) context.globalAlpha = opacity;
    this.opacity = opacity;
  }
}

/**
 * Sets a context up for a job, until it is restored.
 * @param {Context} context
 * @param {Job} job
 */
function begin(context, { area, settings }) {
  context.save();
  context.beginPath();
  context.rect(...area.rectangle);
  context.clip();
  context.imageSmoothingEnabled = !settings.isPixelArt;
}
