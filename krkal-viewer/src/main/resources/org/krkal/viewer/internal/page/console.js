// The console.
import { byId } from "./player/dom.js";
import { lineElement } from "./player/lines.js";

/** @typedef {import("./player/connection.js").Line} Line */

const MOST_LINES = 1000;
const NEAR_THE_END = 30;

/** @type {Line[]} What the page itself has said, which is not in the server's history. */
const ownLines = [];

/** @param {Line[]} lines */
export function print(lines) {
  const panel = byId("console");
  const isFollowing = panel.scrollHeight - panel.scrollTop - panel.clientHeight < NEAR_THE_END;
  panel.append(...lines.map(lineElement));
  while (panel.childElementCount > MOST_LINES) panel.firstElementChild?.remove();
  if (isFollowing) panel.scrollTop = panel.scrollHeight;
}

/** @param {Line[]} lines */
export function printHistory(lines) {
  byId("console").replaceChildren();
  print([...lines, ...ownLines]);
}

/** @param {string} text */
export function warn(text) {
  const line = { kind: "warning", text };
  ownLines.push(line);
  print([line]);
}
