// Keeps a figure for each object of the map.
import { Figure } from "./figure.js";
import { AT_ONCE } from "./glide.js";

/**
 * @typedef {{x: number, y: number}} Point
 * @typedef {{cell: Point, figure: Figure}} Placed
 */

const NUMBERS_PER_OBJECT = 5;

export class TileMap {
  /** @type {Map<number, Placed>} */
  objects = new Map();
  /** @type {import("../connection.js").Look[]} */
  looks = [];
  width = 0;
  height = 0;
  arrivals = 0;

  /** @param {import("./scene.js").Scene} scene */
  constructor(scene) {
    this.scene = scene;
  }

  /**
   * @param {import("../connection.js").MapChanges} changes
   * @param {import("./glide.js").Period} slide
   */
  apply(changes, slide) {
    if (changes.whole) this.looks = [];
    this.looks.push(...changes.looks);
    this.width = changes.width;
    this.height = changes.height;
    for (const id of changes.whole ? [...this.objects.keys()] : changes.removed) {
      const placed = this.objects.get(id);
      if (placed) this.scene.remove(placed.figure);
      this.objects.delete(id);
    }
    for (let i = 0; i < changes.objects.length; i += NUMBERS_PER_OBJECT) {
      const [id, x, y, z, look] = changes.objects.slice(i, i + NUMBERS_PER_OBJECT);
      const before = this.objects.get(id);
      const placed = { cell: { x, y }, figure: before?.figure ?? this.scene.add(new Figure(id)) };
      const { type, image } = this.looks[look];
      const rank = this.scene.hasStage ? id : this.arrivals++;
      this.objects.set(id, placed);
      this.scene.update(placed.figure, { type, picture: image, order: z, rank }, slide);
      if (x !== before?.cell.x || y !== before.cell.y) this.put(placed, before ? slide : AT_ONCE);
    }
  }

  /** The cells have another size. */
  layOut() {
    this.objects.forEach((placed) => this.put(placed, AT_ONCE));
  }

  /**
   * @param {Placed} placed
   * @param {import("./glide.js").Period} period
   */
  put({ cell, figure }, period) {
    const size = this.scene.settings.cellSize;
    const fields = { x: cell.x * size, y: cell.y * size, width: size, height: size };
    this.scene.update(figure, fields, period);
  }

  /**
   * The figures of a cell, the top one first.
   * @param {Point} cell
   */
  at({ x, y }) {
    return [...this.objects.values()]
      .filter(({ cell }) => cell.x === x && cell.y === y)
      .map(({ figure }) => figure)
      .sort((a, b) => b.order - a.order || b.rank - a.rank);
  }

  /**
   * The cell under a point of the world; the nearest one, if the game has a map.
   * @param {Point} point
   */
  cellAt({ x, y }) {
    /** @type {(place: number, count: number) => number} */
    const index = (place, count) => {
      const exact = Math.floor(place / this.scene.settings.cellSize);
      return count > 0 ? Math.min(Math.max(exact, 0), count - 1) : exact;
    };
    return { x: index(x, this.width), y: index(y, this.height) };
  }
}
