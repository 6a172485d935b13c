// The map on a canvas. Only the cells that have changed are drawn again.
import { byId } from "./dom.js";

/**
 * @typedef {import("./sprites.js").Look} Look
 * @typedef {{id: number, x: number, y: number, z: number, look: Look}} Placed
 * @typedef {{whole: number, width: number, height: number, looks: Look[], removed: number[],
 *   objects: number[]}} Changes
 */

const NUMBERS_PER_OBJECT = 5;
const LARGEST_CELL = 72;
const LARGEST_CANVAS = 8192;
const MARGIN = 24;

/** @param {{x: number, y: number}} cell */
const keyOf = ({ x, y }) => `${x},${y}`;

export class MapView {
  canvas = /** @type {HTMLCanvasElement} */ (byId("map"));
  /** @type {Map<number, Placed>} */
  objects = new Map();
  /** @type {Map<string, Placed[]>} Each cell's objects, lowest first. */
  cells = new Map();
  /** @type {Map<string, {x: number, y: number}>} */
  dirty = new Map();
  /** @type {Look[]} */
  looks = [];
  width = 0;
  height = 0;
  zoom = 1;
  size = 1;
  selected = 0;
  isStale = true;
  isScheduled = false;

  /** @param {import("./sprites.js").Sprites} sprites */
  constructor(sprites) {
    this.sprites = sprites;
    new ResizeObserver(() => this.redraw()).observe(byId("stage"));
  }

  /** @param {Changes} changes */
  apply(changes) {
    if (changes.whole) {
      this.objects.clear();
      this.cells.clear();
      this.looks = [];
    }
    if (changes.whole || changes.width !== this.width || changes.height !== this.height) {
      Object.assign(this, { width: changes.width, height: changes.height, isStale: true });
    }
    this.looks.push(...changes.looks);
    changes.removed.forEach((id) => this.remove(id));
    for (let i = 0; i < changes.objects.length; i += NUMBERS_PER_OBJECT) {
      const [id, x, y, z, look] = changes.objects.slice(i, i + NUMBERS_PER_OBJECT);
      this.remove(id);
      this.add({ id, x, y, z, look: this.looks[look] });
    }
    this.schedule();
  }

  /** @param {Placed} object */
  add(object) {
    this.objects.set(object.id, object);
    this.cells.set(
      keyOf(object),
      [...this.at(object), object].sort((a, b) => a.z - b.z),
    );
    this.dirty.set(keyOf(object), object);
  }

  /** @param {number} id */
  remove(id) {
    const object = this.objects.get(id);
    if (!object) return;
    this.objects.delete(id);
    this.cells.set(
      keyOf(object),
      this.at(object).filter((other) => other !== object),
    );
    this.dirty.set(keyOf(object), object);
  }

  /** @param {{x: number, y: number}} cell */
  at(cell) {
    return this.cells.get(keyOf(cell)) ?? [];
  }

  /** @param {MouseEvent} event */
  cellUnder(event) {
    const box = this.canvas.getBoundingClientRect();
    const x = Math.floor(((event.clientX - box.left) / box.width) * this.width);
    const y = Math.floor(((event.clientY - box.top) / box.height) * this.height);
    return {
      x: Math.min(Math.max(x, 0), this.width - 1),
      y: Math.min(Math.max(y, 0), this.height - 1),
    };
  }

  /** @param {number} id */
  select(id) {
    this.selected = id;
    this.redraw();
  }

  /** @param {number} factor */
  magnify(factor) {
    this.zoom = Math.min(Math.max(this.zoom * factor, 0.25), 16);
    this.redraw();
  }

  redraw() {
    this.isStale = true;
    this.schedule();
  }

  schedule() {
    if (!this.isScheduled) requestAnimationFrame(() => this.draw());
    this.isScheduled = true;
  }

  draw() {
    const context = /** @type {CanvasRenderingContext2D} */ (this.canvas.getContext("2d"));
    if (this.isStale) this.fit();
    for (const cell of (this.isStale ? this.objects : this.dirty).values())
      this.drawCell(context, cell);
    this.dirty.clear();
    this.isStale = this.isScheduled = false;
  }

  fit() {
    const stage = byId("stage");
    const fitting = Math.min(
      (stage.offsetWidth - MARGIN) / this.width,
      (stage.offsetHeight - MARGIN) / this.height,
      LARGEST_CELL,
    );
    const largest = LARGEST_CANVAS / Math.max(this.width, this.height);
    this.size = Math.max(1, Math.floor(Math.min(fitting * this.zoom * devicePixelRatio, largest)));
    Object.assign(this.canvas, { width: this.width * this.size, height: this.height * this.size });
    this.canvas.style.width = `${this.canvas.width / devicePixelRatio}px`;
    byId("no-map").hidden = this.width * this.height > 0;
    byId("zoom").hidden = this.canvas.hidden = this.width * this.height === 0;
  }

  /**
   * @param {CanvasRenderingContext2D} context
   * @param {{x: number, y: number}} cell
   */
  drawCell(context, cell) {
    const { size } = this;
    const [left, top] = [cell.x * size, cell.y * size];
    const objects = this.at(cell);
    context.clearRect(left, top, size, size);
    for (const object of objects) context.drawImage(this.sprites.get(object.look, size), left, top);
    if (objects.some((object) => object.id === this.selected)) {
      Object.assign(context, { strokeStyle: "#fff", lineWidth: 2 });
      context.strokeRect(left + 1, top + 1, size - 2, size - 2);
    }
  }
}
