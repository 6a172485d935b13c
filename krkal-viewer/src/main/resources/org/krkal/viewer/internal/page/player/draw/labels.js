// Breaks a label into lines, and draws them.

/**
 * @typedef {import("../scene/figure.js").Figure} Figure
 * @typedef {import("./canvases.js").Context} Context
 * @typedef {{key: string, font: string, lines: {text: string, width: number}[]}} Layout
 */

const LINE_HEIGHT = 1.25;

/**
 * Sets the size of a label's box.
 * @param {Context} context
 * @param {Figure} label
 */
export function measureLabel(context, label) {
  const font = `${label.isBold ? "bold " : ""}${Math.max(label.size, 0)}px system-ui, sans-serif`;
  const key = `${font} ${label.width} ${label.text}`;
  if (label.layout?.key !== key) {
    context.font = font;
    const widthOf = (/** @type {string} */ text) => context.measureText(text).width;
    const lines = (label.text ?? "")
      .split(/\r?\n/)
      .flatMap((line) =>
        label.width > 0 ? wrap(line, (text) => widthOf(text) <= label.width) : line,
      )
      .map((text) => ({ text, width: widthOf(text) }));
    label.layout = { key, font, lines };
  }
  const { lines } = label.layout;
  label.box.width = lines.reduce((widest, line) => Math.max(widest, line.width), label.width);
  label.box.height = lines.length * label.size * LINE_HEIGHT;
}

/**
 * Breaks at spaces, and inside a word only if it is longer than a line.
 * @param {string} paragraph
 * @param {(text: string) => boolean} fits
 */
function wrap(paragraph, fits) {
  const lines = [];
  let line = "";
  for (const word of paragraph.split(/(?<= )(?! )/)) {
    for (const piece of fits(word.trimEnd()) ? [word] : [...word]) {
      if (line !== "" && !fits((line + piece).trimEnd())) {
        lines.push(line.trimEnd());
        line = "";
      }
      line += piece;
    }
  }
  return [...lines, line.trimEnd()];
}

/**
 * @param {Context} context whose origin is the label's anchor
 * @param {Figure} label
 */
export function drawLabel(context, { layout, box, size, anchorX }) {
  if (!layout) return;
  context.font = layout.font;
  context.textBaseline = "middle";
  layout.lines.forEach(({ text, width }, index) =>
    context.fillText(text, -anchorX * width, box.cornerY + (index + 0.5) * size * LINE_HEIGHT),
  );
}
