// Paints figures in their order, and lights them.
//
// A sprite that has companions is shaded by itself, pixel by pixel. All else in the world is flat,
// and is lit at once by the light map.
import { Brush } from "./brush.js";
import { cssColour, offscreenContext, resize } from "./canvases.js";
import { LightMap } from "./light-map.js";
import { Patterns } from "./patterns.js";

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
const CROWD = 2000;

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
  patterns = new Patterns();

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
    const brush = new Brush(mask);
    for (const figure of figures) {
      if (!job.area.meets(figure.box)) continue;
      const isShaded = hasCompanions(figure);
      mask.globalCompositeOperation = isShaded ? "destination-out" : "source-over";
      this.paintFigure(brush, job, figure, isShaded);
    }
    brush.finish();
  }

  /**
   * @param {Context} context
   * @param {Job} job
   * @param {Figure[]} figures
   * @param {(figure: Figure) => boolean} isShaded
   */
  paintAll(context, job, figures, isShaded) {
    const brush = new Brush(context);
    for (const figure of figures) {
      if (job.area.meets(figure.box)) this.paintFigure(brush, job, figure, isShaded(figure));
    }
    brush.finish();
  }

  /**
   * @param {Brush} brush
   * @param {Job} job
   * @param {Figure} figure
   * @param {boolean} isShaded
   */
  paintFigure(brush, job, figure, isShaded) {
    if (figure.kind !== "sprite") return brush.drawShape(figure);
    const bitmap = this.sprites.bitmapOf(figure, job.view, isShaded ? job.lighting : undefined);
    // A pattern pays only if its bitmap lasts, which a shaded one may not.
    const isCrowded = job.world.length + job.screen.length >= CROWD;
    const isByPattern = isCrowded && !isShaded && isSmallSprite(figure);
    brush.drawSprite(figure, bitmap, isByPattern ? this.patterns : undefined);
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
