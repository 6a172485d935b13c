// The console, whose errors show their source line.
import { byId, make } from "./dom.js";

/** @typedef {{kind: string, text: string, code?: string, file?: string, line?: number, source?: string, stack?: string}} Line */

const MOST_LINES = 1000;
const NEAR_THE_END = 30;

/** @param {Line} line */
export function lineElement({ kind, text, code, file, line, source, stack }) {
  const place = file ? `${file}${line ? `:${line}` : ""}: ${kind}[${code}]: ` : "";
  const element = make("div", { className: `line ${kind}` }, place + text);
  if (source !== undefined) element.append(make("div", { className: "source" }, source.trim()));
  if (stack) element.append(make("div", { className: "stack" }, stack.trimEnd()));
  return element;
}

/** @param {Line[]} lines */
export function print(lines) {
  const panel = byId("console");
  const isFollowing = panel.scrollHeight - panel.scrollTop - panel.clientHeight < NEAR_THE_END;
  panel.append(...lines.map(lineElement));
  while (panel.childElementCount > MOST_LINES) panel.firstElementChild?.remove();
  if (isFollowing) panel.scrollTop = panel.scrollHeight;
}
