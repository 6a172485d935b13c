// The page's copy of the stage and the map, and how far each thing has moved between two turns.
import { Figure, WHITE } from "./figure.js";
import { AT_ONCE, Glide } from "./glide.js";
import { TileMap } from "./map.js";
import { Pace } from "./pace.js";

/**
 * @typedef {import("./glide.js").Period} Period
 * @typedef {typeof WITHOUT_STAGE} Settings
 */

const WITHOUT_STAGE = {
  width: 0,
  height: 0,
  background: 0x0b0d11,
  cameraX: 0,
  cameraY: 0,
  cameraJumps: 0,
  zoom: 1,
  ambient: WHITE,
  sun: 0,
  sunX: 0,
  sunY: 0,
  sunZ: 1,
  slant: 0,
  cellSize: 32,
  slideMilliseconds: 0,
  isPixelArt: 0,
  music: "",
  musicVolume: 1,
};

const POSE = ["x", "y", "scale", "rotation", "opacity", "jumps"];
const CAMERA = ["cameraX", "cameraY", "zoom", "cameraJumps"];

/** @type {(changes: object, fields: string[]) => boolean} */
const touches = (changes, fields) => fields.some((field) => field in changes);

/** @type {(a: Figure, b: Figure) => number} */
const lowestFirst = (a, b) =>
  Number(!b.onScreen) - Number(!a.onScreen) || a.order - b.order || a.rank - b.rank;

export class Scene {
  hasStage = false;
  /** Replaced when any of them changes. */
  settings = WITHOUT_STAGE;
  map = new TileMap(this);
  /** @type {Map<number, Figure>} Those of the stage. */
  figures = new Map();
  /** @type {Set<Figure>} */
  lights = new Set();
  /** @type {Set<Figure>} All but the lights. */
  drawn = new Set();
  /** @type {Figure[]} What is drawn, lowest first. */
  ordered = [];
  isOrderStale = false;
  /** @type {Set<Figure>} */
  gliding = new Set();
  /** @type {Set<Figure>} */
  animated = new Set();
  /** @type {Figure[]} Those that are gone but still on the canvas. */
  removed = [];
  /** Whether any figure has changed since the last drawing. */
  isChanged = false;
  pace = new Pace();
  /** Its x, y and zoom. */
  camera = new Glide([0, 0, 1]);
  /** The world's time, for animations. */
  clock = new Glide([0]);

  /**
   * @param {import("../connection.js").Frame} frame
   * @param {number} speed how many times faster than real time the game runs
   * @param {number} now
   */
  apply({ time, map, stage }, speed, now) {
    const isWhole = stage ? stage.whole : this.hasStage;
    const elapsed = time - this.clock.to[0];
    const period = isWhole || elapsed <= 0 ? AT_ONCE : this.pace.periodOf(now, elapsed / speed);
    if (isWhole || elapsed !== 0) this.clock.aim([time], period);
    this.hasStage = Boolean(stage);
    if (isWhole) {
      this.figures.forEach((figure) => this.remove(figure));
      this.figures.clear();
      this.configure(WITHOUT_STAGE, AT_ONCE);
    }
    if (stage) this.applyStage(stage, period);
    this.map.apply(map, { start: now, end: now + this.settings.slideMilliseconds / speed });
  }

  /**
   * @param {import("../connection.js").StageChanges} stage
   * @param {Period} period
   */
  applyStage(stage, period) {
    if (Object.keys(stage.settings).length > 0) this.configure(stage.settings, period);
    for (const id of stage.removed) {
      const figure = this.figures.get(id);
      if (figure) this.remove(figure);
      this.figures.delete(id);
    }
    for (const fields of stage.figures) {
      const known = this.figures.get(fields.id);
      const figure = known ?? this.add(Object.assign(new Figure(fields.id), fields));
      this.figures.set(fields.id, figure);
      this.update(figure, fields, known && !("jumps" in fields) ? period : AT_ONCE);
    }
  }

  /**
   * @param {Partial<Settings>} changes
   * @param {Period} period
   */
  configure(changes, period) {
    this.settings = { ...this.settings, ...changes };
    const { cameraX, cameraY, zoom } = this.settings;
    if (touches(changes, CAMERA)) {
      this.camera.aim([cameraX, cameraY, zoom], "cameraJumps" in changes ? AT_ONCE : period);
    }
    if ("cellSize" in changes) this.map.layOut();
  }

  /** @param {Figure} figure */
  add(figure) {
    (figure.kind === "light" ? this.lights : this.drawn).add(figure);
    this.isOrderStale = true;
    return figure;
  }

  /**
   * @param {Figure} figure
   * @param {Partial<Figure>} fields
   * @param {Period} period
   */
  update(figure, fields, period) {
    Object.assign(figure, fields);
    figure.isChanged = this.isChanged = true;
    this.isOrderStale ||= "order" in fields || "onScreen" in fields;
    if (touches(fields, POSE)) {
      figure.glide("onScreen" in fields ? AT_ONCE : period);
      this.gliding.add(figure);
    }
    if (figure.animation) {
      this.animated.add(figure);
    } else {
      this.animated.delete(figure);
      figure.choosePicture(0);
    }
  }

  /** @param {Figure} figure */
  remove(figure) {
    for (const set of [this.lights, this.drawn, this.gliding, this.animated]) set.delete(figure);
    // A hidden page draws nothing, and must not collect all that comes and goes meanwhile.
    if (figure.box.isVisible) this.removed.push(figure);
    this.isOrderStale = this.isChanged = true;
  }

  /**
   * Brings everything to where it is at that moment. Gives whether anything has further to go.
   * @param {number} now
   */
  advance(now) {
    for (const figure of this.gliding) {
      figure.isChanged = this.isChanged = true;
      if (!figure.pose.advance(now)) this.gliding.delete(figure);
    }
    const isTimePassing = this.clock.advance(now);
    for (const figure of this.animated) {
      figure.choosePicture(this.clock.shown[0]);
      this.isChanged ||= figure.isChanged;
    }
    if (this.isOrderStale) this.sort();
    const isAnimating = isTimePassing && this.animated.size > 0;
    return this.camera.advance(now) || isAnimating || this.gliding.size > 0;
  }

  /** Begins from the last order, which is nearly right, so that sorting is quick. */
  sort() {
    this.ordered = [...this.drawn].sort(lowestFirst);
    this.drawn = new Set(this.ordered);
    this.isOrderStale = false;
  }
}
