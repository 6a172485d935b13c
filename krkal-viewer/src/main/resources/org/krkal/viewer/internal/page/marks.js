// What the inspector draws over the game: the chosen object, and the places that it names.

/** @typedef {import("./places.js").Place} Place */

const PLACE_COLOUR = "#5db1ff";
const POINT_RADIUS = 5;
const LABEL_SIZE = 12;

export class Marks {
  shown = { areShown: true, selected: 0, places: /** @type {Place[]} */ ([]) };

  /** @param {import("./player/player.js").Player} player */
  constructor(player) {
    this.player = player;
    player.renderer.annotate = (context) => this.draw(context);
  }

  /** @param {Partial<Marks["shown"]>} changes */
  set(changes) {
    const before = JSON.stringify(this.shown);
    this.shown = { ...this.shown, ...changes };
    if (JSON.stringify(this.shown) !== before) this.player.renderer.redraw();
  }

  /** @param {import("./player/draw/canvases.js").Context} context */
  draw(context) {
    const { areShown, selected, places } = this.shown;
    if (!areShown) return;
    const { figures, map } = this.player.scene;
    const box = (figures.get(selected) ?? map.objects.get(selected)?.figure)?.box;
    context.lineWidth = 2;
    if (box?.isVisible) {
      const [left, top, width, height] = box.rectangle;
      context.strokeStyle = "#fff";
      context.strokeRect(left + 1, top + 1, width - 2, height - 2);
    }
    places.forEach((place) => this.drawPlace(context, place));
  }

  /**
   * @param {import("./player/draw/canvases.js").Context} context
   * @param {Place} place
   */
  drawPlace(context, { label, isInCells, values }) {
    const { view } = this.player.renderer;
    const unit = view.worldScale * (isInCells ? this.player.scene.settings.cellSize : 1);
    const [x, y, farX = x, farY = y] = values;
    const [left, top] = [x * unit - view.left, y * unit - view.top];
    const lastCell = isInCells ? 1 : 0;
    context.beginPath();
    if (isInCells || values.length > 2) {
      context.rect(left, top, (farX - x + lastCell) * unit, (farY - y + lastCell) * unit);
    } else {
      context.arc(left, top, POINT_RADIUS * devicePixelRatio, 0, 2 * Math.PI);
    }
    context.fillStyle = `${PLACE_COLOUR}40`;
    context.fill();
    context.strokeStyle = PLACE_COLOUR;
    context.stroke();

    const gap = (POINT_RADIUS + 1) * devicePixelRatio;
    context.font = `${LABEL_SIZE * devicePixelRatio}px system-ui, sans-serif`;
    Object.assign(context, { textBaseline: "top", strokeStyle: "#000", fillStyle: "#fff" });
    context.strokeText(label, left + gap, top + gap);
    context.fillText(label, left + gap, top + gap);
  }
}
