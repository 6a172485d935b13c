// The palette, and what a click on the game does.
import { figuresUnder } from "./cell.js";
import { valuesOf } from "./places.js";
import { byId, make } from "./player/dom.js";
import { command, notify } from "./server.js";

/**
 * @typedef {import("./places.js").Place} Place
 * @typedef {object} Picking
 * @property {Place} place
 * @property {(values: number[]) => void} take
 * @property {import("./places.js").Point} [from] where the drag began
 */

const ICON_SIZE = 26;
const RIGHT_BUTTON = 2;

export class Tools {
  /** "play", "inspect", "remove", or the spelling of a class to place. */
  chosen = "inspect";
  lastCell = "";
  /** @type {Picking | undefined} Comes before the chosen tool. */
  picking;
  /** @type {{ksid: string, label: string, comment: string, type: string, image: string, icon: HTMLCanvasElement}[]} */
  palette = [];

  /**
   * @param {import("./player/player.js").Player} player
   * @param {import("./marks.js").Marks} marks
   * @param {(event: PointerEvent) => void} inspect
   */
  constructor(player, marks, inspect) {
    this.player = player;
    this.marks = marks;
    this.inspect = inspect;
    player.onPicture = () => this.paintIcons();
    const { canvas } = player.renderer;
    canvas.onpointerdown = (event) => {
      this.lastCell = "";
      if (this.picking) canvas.setPointerCapture(event.pointerId);
      this.use(event);
    };
    canvas.onpointermove = (event) => event.buttons && this.use(event);
    canvas.onpointerup = (event) => this.picking?.from && this.drag(this.picking, event);
  }

  /**
   * @param {import("./project.js").Project} project
   * @param {{ksid: string, image: string}[]} entries
   */
  offer(project, entries) {
    this.palette = entries.map(({ ksid, image }) => ({
      ksid,
      label: project.label(ksid),
      comment: project.comment(ksid),
      type: project.name(ksid).name.slice(1),
      image,
      icon: make("canvas"),
    }));
    this.paintIcons();
    this.choose(this.chosen);
  }

  /** Goes back to the first tool. */
  putDown() {
    this.choose(this.player.scene.hasStage ? "play" : "inspect");
  }

  /**
   * Lets the next click or drag choose a place.
   * @param {Place} place
   * @param {Picking["take"]} take
   */
  pick(place, take) {
    const gesture = place.values.length > 2 ? "Drag across" : "Click";
    notify(`${gesture} the map to set ${place.label}. The right button cancels.`);
    this.choose(this.chosen, { place, take });
  }

  /**
   * @param {string} tool
   * @param {Picking} [picking]
   */
  choose(tool, picking) {
    this.chosen = tool;
    this.picking = picking;
    this.player.isPointerTaken = tool !== "play" || picking !== undefined;
    this.player.renderer.canvas.style.cursor = this.player.isPointerTaken ? "crosshair" : "";
    const play = this.button("play", "Send clicks to the game", "Play");
    byId("tools").replaceChildren(
      ...(this.player.scene.hasStage ? [play] : []),
      this.button("inspect", "Show an object's variables", "Inspect"),
      this.button("remove", "Kill the top object; the right button does so too", "Remove"),
    );
    byId("palette").replaceChildren(
      ...this.palette.map(({ ksid, label, comment, icon }) =>
        this.button(ksid, comment, icon, label),
      ),
    );
  }

  paintIcons() {
    const size = Math.round(ICON_SIZE * devicePixelRatio);
    for (const { icon, image, type } of this.palette) {
      Object.assign(icon, { width: size, height: size });
      icon.style.width = `${ICON_SIZE}px`;
      const context = /** @type {CanvasRenderingContext2D} */ (icon.getContext("2d"));
      this.player.pictures.get(image, type)?.paint(context, size, size);
    }
  }

  /**
   * @param {string} tool
   * @param {string} title
   * @param {(Node | string)[]} content
   */
  button(tool, title, ...content) {
    const ariaPressed = String(tool === this.chosen && !this.picking);
    return make("button", { title, onclick: () => this.choose(tool), ariaPressed }, ...content);
  }

  /** @param {PointerEvent} event */
  use(event) {
    if (this.picking) return this.drag(this.picking, event);
    const isDrag = event.type === "pointermove";
    if (this.chosen === "play" || (isDrag && (this.chosen === "inspect" || !this.lastCell))) return;
    const { scene, renderer } = this.player;
    const cell = scene.map.cellAt(renderer.worldPointOf(event));
    if (JSON.stringify(cell) === this.lastCell) return;
    this.lastCell = JSON.stringify(cell);
    if (this.chosen === "remove" || event.buttons === RIGHT_BUTTON) {
      const [top] = figuresUnder(this.player, event);
      if (top) command("call", top.id, "@Destructor");
    } else if (this.chosen === "inspect") {
      this.inspect(event);
    } else {
      command("place", this.chosen, cell.x, cell.y);
    }
  }

  /**
   * @param {Picking} picking
   * @param {PointerEvent} event
   */
  drag(picking, event) {
    if (event.buttons === RIGHT_BUTTON && !picking.from) return this.choose(this.chosen);
    const { place } = picking;
    const point = this.player.renderer.worldPointOf(event);
    const to = place.isInCells ? this.player.scene.map.cellAt(point) : point;
    picking.from ??= to;
    const values = valuesOf(place, picking.from, to);
    this.marks.set({ places: [{ ...place, values }] });
    if (event.type !== "pointerup") return;
    this.choose(this.chosen);
    picking.take(values);
  }
}
