// The palette, and what a click on the map does.
import { byId, make } from "./dom.js";
import { command } from "./server.js";

const ICON_SIZE = 26;

export class Tools {
  /** "inspect", "remove", or the spelling of a class to place. */
  chosen = "inspect";
  lastCell = "";
  /** @type {{ksid: string, label: string, comment: string, look: import("./sprites.js").Look}[]} */
  palette = [];

  /**
   * @param {import("./map.js").MapView} map
   * @param {(cell: {x: number, y: number}) => void} inspect
   */
  constructor(map, inspect) {
    this.map = map;
    this.inspect = inspect;
    map.canvas.onpointerdown = (event) => {
      this.lastCell = "";
      this.use(event);
    };
    map.canvas.onpointermove = (event) => {
      if (event.buttons && this.chosen !== "inspect") this.use(event);
    };
    map.canvas.oncontextmenu = (event) => event.preventDefault();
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
      look: { type: project.name(ksid).name.slice(1), image },
    }));
    this.render();
  }

  render() {
    byId("tools").replaceChildren(
      this.button("inspect", "Show an object's variables", "Inspect"),
      this.button(
        "remove",
        "Kill the top object; the right button does so with any tool",
        "Remove",
      ),
    );
    byId("palette").replaceChildren(
      ...this.palette.map(({ ksid, label, comment, look }) => {
        const icon = this.map.sprites.get(look, Math.round(ICON_SIZE * devicePixelRatio));
        icon.style.width = `${ICON_SIZE}px`;
        return this.button(ksid, comment, icon, label);
      }),
    );
  }

  /**
   * @param {string} tool
   * @param {string} title
   * @param {(Node | string)[]} content
   */
  button(tool, title, ...content) {
    const onclick = () => {
      this.chosen = tool;
      this.render();
    };
    return make(
      "button",
      { title, onclick, ariaPressed: String(tool === this.chosen) },
      ...content,
    );
  }

  /** @param {PointerEvent} event */
  use(event) {
    const cell = this.map.cellUnder(event);
    if (JSON.stringify(cell) === this.lastCell) return;
    this.lastCell = JSON.stringify(cell);
    const objects = this.map.at(cell).toReversed();
    if (this.chosen === "remove" || event.buttons === 2) {
      if (objects.length > 0) command("call", objects[0].id, "@Destructor");
    } else if (this.chosen === "inspect") {
      this.inspect(cell);
    } else {
      command("place", this.chosen, cell.x, cell.y);
    }
  }
}
