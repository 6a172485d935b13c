// The list of the objects in the cell that was last inspected.
import { STATICS } from "./browser.js";
import { byId, make } from "./dom.js";

export class CellList {
  /** @type {{x: number, y: number} | undefined} */
  place;
  shown = "";

  /**
   * @param {import("./map.js").MapView} map
   * @param {(id: number) => void} show
   */
  constructor(map, show) {
    this.map = map;
    this.show = show;
  }

  /**
   * Lists a cell, and shows its top object.
   * @param {{x: number, y: number}} place
   */
  choose(place) {
    this.place = place;
    this.refresh();
    this.show(this.map.at(place).at(-1)?.id ?? STATICS);
  }

  /** Follows the map. An unchanged list is left alone, or no click on it would get through. */
  refresh() {
    const objects = this.place ? this.map.at(this.place).toReversed() : [];
    const content = objects.map(({ id, look }) => `${id} ${look.type}`).join();
    if (content === this.shown) return;
    this.shown = content;
    const links = objects.map(({ id, look }) =>
      make("button", { className: "link", onclick: () => this.show(id) }, look.type),
    );
    byId("cell").replaceChildren(...(objects.length > 1 ? ["In this cell:", ...links] : []));
  }
}
