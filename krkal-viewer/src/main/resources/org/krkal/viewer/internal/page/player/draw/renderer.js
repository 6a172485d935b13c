// Keeps a canvas showing the scene. It draws only while something changes, and only where.
import { make } from "../dom.js";
import { Area } from "./box.js";
import { resize } from "./canvases.js";
import { measureLabel } from "./labels.js";
import { areaLitBy } from "./light-map.js";
import { changedLamps, lightingOf } from "./lighting.js";
import { Painter } from "./painter.js";
import { Sprites } from "./sprites.js";
import { areAlike, viewOf } from "./view.js";

/**
 * @typedef {import("../scene/figure.js").Figure} Figure
 * @typedef {import("../scene/map.js").Point} Point
 * @typedef {{clientX: number, clientY: number}} PointerPlace
 */

export class Renderer {
  canvas = make("canvas", { id: "map", width: 0, height: 0, hidden: true, ariaLabel: "The game" });
  context = /** @type {CanvasRenderingContext2D} */ (
    this.canvas.getContext("2d", { alpha: false })
  );
  room = { width: 0, height: 0 };
  /** Of a map without a stage. */
  magnification = 1;
  isStale = true;
  isScheduled = false;
  /** @type {(context: import("./canvases.js").Context) => void} Draws over the game. */
  annotate = () => {};

  /**
   * @param {HTMLElement} parent
   * @param {import("../scene/scene.js").Scene} scene
   * @param {import("./pictures.js").Pictures} pictures
   */
  constructor(parent, scene, pictures) {
    this.scene = scene;
    this.sprites = new Sprites(pictures);
    this.painter = new Painter(this.sprites);
    this.view = viewOf(scene, this.room, 1);
    this.lighting = lightingOf(scene);
    this.settings = scene.settings;
    parent.append(this.canvas);
    this.canvas.addEventListener("contextrestored", () => this.redraw());
    new ResizeObserver(() => {
      this.room = parent.getBoundingClientRect();
      this.redraw();
    }).observe(parent, { box: "border-box" });
    this.followPixelRatio();
  }

  /** It changes without a resize when the window moves to another display. */
  followPixelRatio() {
    const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    query.addEventListener("change", () => this.followPixelRatio(), { once: true });
    this.redraw();
  }

  /** Draws everything again, soon. */
  redraw() {
    this.isStale = true;
    this.schedule();
  }

  /** Draws what has changed, soon. */
  schedule() {
    if (this.isScheduled) return;
    this.isScheduled = true;
    requestAnimationFrame((now) => {
      this.isScheduled = false;
      if (this.draw(now)) this.schedule();
    });
  }

  /**
   * Gives whether there will be more to draw.
   * @param {number} now
   */
  draw(now) {
    const { scene, context } = this;
    const isMoving = scene.advance(now);
    const earlierLighting = this.lighting;
    this.followScene();
    if (!this.isStale && !scene.isChanged) return isMoving;

    const { view, lighting, settings } = this;
    const { area, world, screen } = this.layOut();
    for (const lamp of changedLamps(earlierLighting, lighting)) area.include(areaLitBy(lamp, view));
    if (this.isStale) {
      Object.assign(area, { left: 0, top: 0, right: view.width, bottom: view.height });
    }
    this.isStale = scene.isChanged = false;
    if (area.isEmpty) return isMoving;
    this.sprites.beginDrawing(now);
    this.painter.paint(context, { settings, view, lighting, world, screen, area }, this.annotate);
    this.isStale = this.sprites.isBehind;
    return isMoving || this.isStale;
  }

  /** Notices the changes that touch the whole canvas. */
  followScene() {
    const { scene, canvas } = this;
    const view = viewOf(scene, this.room, this.magnification);
    const lighting = lightingOf(scene, this.lighting);
    if (!areAlike(view, this.view)) {
      this.view = view;
      this.isStale = true;
    }
    this.isStale ||= scene.settings !== this.settings;
    this.lighting = lighting;
    this.settings = scene.settings;
    if (!this.isStale) return;
    resize(this.context, view.width, view.height);
    canvas.style.width = `${view.width / devicePixelRatio}px`;
    canvas.style.height = `${view.height / devicePixelRatio}px`;
    canvas.hidden = view.width * view.height === 0;
  }

  /** Places the figures that have changed. Gives those in view, and where the changes are. */
  layOut() {
    const area = new Area();
    /** @type {Figure[][]} */
    const [world, screen] = [[], []];
    for (const figure of this.scene.removed.splice(0)) area.include(figure.box);
    for (const figure of this.scene.ordered) {
      const { box } = figure;
      if (figure.isChanged || this.isStale) {
        if (box.isVisible) area.include(box);
        this.place(figure);
        if (box.isVisible) area.include(box);
      }
      if (box.isVisible) (figure.onScreen ? screen : world).push(figure);
    }
    return { area, world, screen };
  }

  /** @param {Figure} figure */
  place(figure) {
    const { box, kind } = figure;
    if (kind === "sprite") {
      this.sprites.measure(figure);
    } else if (kind === "label") {
      measureLabel(this.context, figure);
    } else {
      box.width = figure.width;
      box.height = figure.height;
    }
    box.place(figure, this.view, kind === "label" ? figure.size : 0);
    figure.isChanged = false;
  }

  /**
   * @param {PointerPlace} event
   * @returns {Point}
   */
  canvasPointOf({ clientX, clientY }) {
    const { left, top, width, height } = this.canvas.getBoundingClientRect();
    return {
      x: ((clientX - left) / width) * this.view.width,
      y: ((clientY - top) / height) * this.view.height,
    };
  }

  /** @param {PointerPlace} event */
  screenPointOf(event) {
    const { x, y } = this.canvasPointOf(event);
    return { x: x / this.view.screenScale, y: y / this.view.screenScale };
  }

  /** @param {PointerPlace} event */
  worldPointOf(event) {
    const { x, y } = this.canvasPointOf(event);
    const { left, top, worldScale } = this.view;
    return { x: (x + left) / worldScale, y: (y + top) / worldScale };
  }

  /**
   * The top one first.
   * @param {PointerPlace} event
   */
  figuresUnder(event) {
    const { x, y } = this.canvasPointOf(event);
    return this.scene.ordered.filter(({ box }) => box.covers(x, y)).reverse();
  }
}
