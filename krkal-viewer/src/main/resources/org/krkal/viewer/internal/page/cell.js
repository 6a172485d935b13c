// The list of the objects at the place that was last inspected.
import { STATICS } from "./browser.js";
import { byId, make } from "./player/dom.js";

/** @typedef {import("./player/scene/figure.js").Figure} Figure */

/**
 * What is under the pointer, the top one first.
 * @param {import("./player/player.js").Player} player
 * @param {PointerEvent} event
 */
export function figuresUnder({ scene, renderer }, event) {
  return scene.hasStage
    ? renderer.figuresUnder(event)
    : scene.map.at(scene.map.cellAt(renderer.worldPointOf(event)));
}

export class CellList {
  /** @type {() => Figure[]} */
  figures = () => [];
  shown = "";

  /**
   * @param {import("./player/player.js").Player} player
   * @param {(id: number) => void} show
   */
  constructor(player, show) {
    this.player = player;
    this.show = show;
  }

  /**
   * Lists what is under the pointer, and shows the top object. A cell is followed from then on.
   * @param {PointerEvent} event
   */
  choose(event) {
    const { scene, renderer } = this.player;
    const found = figuresUnder(this.player, event);
    const cell = scene.map.cellAt(renderer.worldPointOf(event));
    this.figures = scene.hasStage
      ? () => found.filter((figure) => scene.drawn.has(figure))
      : () => scene.map.at(cell);
    this.refresh();
    this.show(found[0]?.id ?? STATICS);
  }

  /** Follows the game. An unchanged list is left alone, or no click on it would get through. */
  refresh() {
    const entries = this.figures().map(({ id, type, kind }) => ({
      id,
      name: type || `${kind} #${id}`,
    }));
    const content = JSON.stringify(entries);
    if (content === this.shown) return;
    this.shown = content;
    const heading = this.player.scene.hasStage ? "At this point:" : "In this cell:";
    const links = entries.map(({ id, name }) =>
      make("button", { className: "link", onclick: () => this.show(id) }, name),
    );
    byId("cell").replaceChildren(...(entries.length > 1 ? [heading, ...links] : []));
  }
}
