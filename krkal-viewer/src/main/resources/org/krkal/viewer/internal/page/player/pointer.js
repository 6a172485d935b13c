// Sends the mouse, or the first finger, to the game.

/** The bit of `PointerEvent.buttons` for the main, the middle and the right button. */
const BUTTON_BITS = [1, 4, 2];

export class Pointer {
  /** The buttons that the game takes to be held. */
  buttons = 0;
  place = { x: 0, y: 0 };
  hasMoved = false;
  isMoveOnItsWay = false;

  /**
   * @param {import("./connection.js").Connection} connection
   * @param {import("./draw/renderer.js").Renderer} renderer
   * @param {() => boolean} isForGame
   */
  constructor(connection, renderer, isForGame) {
    this.connection = connection;
    const { canvas } = renderer;
    /** @param {PointerEvent} event */
    const follow = (event) => {
      if (!event.isPrimary || !(isForGame() || this.buttons)) return;
      if (event.type === "pointerdown") canvas.setPointerCapture(event.pointerId);
      this.place = renderer.screenPointOf(event);
      // A second button is told by a move, but a drag that began elsewhere presses nothing.
      if (event.type === "pointerdown" || this.buttons) this.hold(event.buttons);
      if (event.type === "pointermove") this.move();
    };
    canvas.addEventListener("pointerdown", follow);
    canvas.addEventListener("pointermove", follow);
    canvas.addEventListener("pointerup", follow);
    canvas.addEventListener("pointercancel", () => this.hold(0));
    canvas.addEventListener("contextmenu", (event) => event.preventDefault());
    // The middle button would begin to scroll.
    canvas.addEventListener("mousedown", (event) => event.button === 1 && event.preventDefault());
    addEventListener("blur", () => this.hold(0));
  }

  /** @param {number} buttons */
  hold(buttons) {
    const changed = buttons ^ this.buttons;
    this.buttons = buttons;
    BUTTON_BITS.forEach((bit, button) => {
      if (changed & bit) this.send(buttons & bit ? "press" : "release", button);
    });
  }

  /** Only the latest move waits, so that a fast mouse never delays a key. */
  async move() {
    this.hasMoved = true;
    if (this.isMoveOnItsWay) return;
    this.isMoveOnItsWay = true;
    while (this.hasMoved) await this.send("move", 0);
    this.isMoveOnItsWay = false;
  }

  /**
   * @param {string} action
   * @param {number} button
   */
  send(action, button) {
    this.hasMoved = false;
    const [x, y] = [this.place.x, this.place.y].map((value) => Math.round(value * 100) / 100);
    return this.connection.ask("pointer", action, x, y, button);
  }
}
