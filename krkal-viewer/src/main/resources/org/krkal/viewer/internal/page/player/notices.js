// What is said over the game: errors, an edit that does not build, and why nothing moves.
import { make } from "./dom.js";
import { lineElement } from "./lines.js";

/**
 * @typedef {import("./connection.js").Line} Line
 * @typedef {"running" | "paused" | "building" | "ended" | "crashed" | "offline"} State
 */

const MOST_ERRORS = 3;

/** @type {Record<State, string>} */
const SENTENCES = {
  running: "",
  paused: "Paused",
  building: "Building…",
  ended: "The game has ended.",
  crashed: "The game has crashed.",
  offline: "The game is no longer running.",
};

export class Notices {
  problems = make("div", { id: "problems", className: "panel", role: "alert", hidden: true });
  errorLines = make("div");
  errors = make(
    "div",
    { id: "errors", className: "panel", role: "alert", hidden: true },
    make("button", { ariaLabel: "Close", onclick: () => this.clearErrors() }, "×"),
    this.errorLines,
  );
  banner = make("div", { id: "banner", role: "status", hidden: true });
  /** @type {State} */
  state = "running";

  /**
   * @param {HTMLElement} parent
   * @param {() => void} restart
   */
  constructor(parent, restart) {
    this.again = make("button", { onclick: restart }, "Play again");
    parent.append(make("div", { className: "panels" }, this.problems, this.errors), this.banner);
  }

  /** @param {State} state */
  showState(state) {
    if (state === this.state) return;
    this.state = state;
    const isOver = state === "ended" || state === "crashed";
    Object.assign(this.banner, { className: state, hidden: state === "running" });
    this.banner.replaceChildren(SENTENCES[state], ...(isOver ? [this.again] : []));
  }

  /** @param {Line[]} problems */
  showProblems(problems) {
    this.problems.hidden = problems.length === 0;
    this.problems.replaceChildren(
      make("p", {}, "The edit does not build, so the old code runs on."),
      ...problems.map(lineElement),
    );
  }

  /** @param {Line[]} lines of which only errors are shown */
  showErrors(lines) {
    const errors = lines.filter((line) => line.kind === "error").slice(-MOST_ERRORS);
    for (const element of errors.map(lineElement)) {
      const shown = [...this.errorLines.children];
      if (shown.some((other) => other.textContent === element.textContent)) continue;
      this.errorLines.replaceChildren(...[...shown, element].slice(-MOST_ERRORS));
      this.errors.hidden = false;
    }
  }

  clearErrors() {
    this.errorLines.replaceChildren();
    this.errors.hidden = true;
  }
}
