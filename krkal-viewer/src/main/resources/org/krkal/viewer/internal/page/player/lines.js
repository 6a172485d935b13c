// A line of the console. An error shows its source line.
import { make } from "./dom.js";

/** @param {import("./connection.js").Line} line */
export function lineElement({ kind, text, code, file, line, source, stack }) {
  const place = file ? `${file}${line ? `:${line}` : ""}: ${kind}[${code}]: ` : "";
  const element = make("div", { className: `line ${kind}` }, place + text);
  if (source !== undefined) element.append(make("div", { className: "source" }, source.trim()));
  if (stack) element.append(make("div", { className: "stack" }, stack.trimEnd()));
  return element;
}
