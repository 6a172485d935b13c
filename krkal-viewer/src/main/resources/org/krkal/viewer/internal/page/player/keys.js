// Sends the keyboard to the game.

const BROWSERS_OWN = /^F(5|11|12)$/;
const OF_A_PAGE = /^(Tab|F\d+)$/;
/** With Control or Alt, any other key is a shortcut of the browser. */
const NO_SHORTCUT = /^(Control|Alt|Shift|Arrow\w+| )$/;

export class Keys {
  /** @type {Map<string, {key: string, code: string}>} By place, since Shift changes a key's name. */
  held = new Map();

  /**
   * @param {import("./connection.js").Connection} connection
   * @param {{isBlank: boolean, isAlone: boolean}} player
   */
  constructor(connection, player) {
    this.connection = connection;
    this.player = player;
    document.addEventListener("keydown", (event) => this.press(event));
    document.addEventListener("keyup", (event) => this.release(event));
    addEventListener("blur", () => this.releaseAll());
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    if (!this.isForGame(event)) return;
    if (!this.player.isBlank) event.preventDefault();
    const place = event.code || event.key;
    const stroke = this.held.get(place) ?? {
      key: event.key === " " ? "Space" : event.key,
      code: event.code,
    };
    this.held.set(place, stroke);
    this.send("@KeyPressed", stroke);
  }

  /** @param {KeyboardEvent} event */
  release(event) {
    // On a Mac, nothing tells of the keys that are let go while Command is down.
    if (event.key === "Meta") return this.releaseAll();
    const place = event.code || event.key;
    const stroke = this.held.get(place);
    if (!stroke) return;
    event.preventDefault();
    this.held.delete(place);
    this.send("@KeyReleased", stroke);
  }

  releaseAll() {
    this.held.forEach((stroke) => this.send("@KeyReleased", stroke));
    this.held.clear();
  }

  /** For a new world, which does not know what is held. */
  pressAgain() {
    this.held.forEach((stroke) => this.send("@KeyPressed", stroke));
  }

  /** @param {KeyboardEvent} event */
  isForGame(event) {
    const { key, target } = event;
    if (event.defaultPrevented || event.metaKey || BROWSERS_OWN.test(key)) return false;
    if (target instanceof Element) {
      if (target.matches("input, select, textarea")) return false;
      if (target.matches("button, summary, a") && ["Enter", " ", "Tab"].includes(key)) return false;
    }
    const isModified = event.ctrlKey || event.altKey;
    return this.player.isAlone
      ? !isModified || NO_SHORTCUT.test(key)
      : !isModified && !OF_A_PAGE.test(key);
  }

  /**
   * @param {string} message
   * @param {{key: string, code: string}} stroke
   */
  send(message, { key, code }) {
    this.connection.ask("key", message, key, code);
  }
}
