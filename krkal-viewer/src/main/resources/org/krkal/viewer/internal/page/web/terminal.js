// Shows what a program prints, and takes the lines that it reads.
import { byId, make } from "../player/dom.js";
import { lineElement } from "../player/lines.js";

/** Beyond either of these, the oldest text goes. */
const MOST_CHARACTERS = 1_000_000;
const MOST_PIECES = 5000;

export class Terminal {
  element = byId("terminal");
  output = byId("output");
  form = byId("input");
  field = /** @type {HTMLInputElement} */ (byId("typed"));
  characterCount = 0;
  /** Whether the game has neither a stage nor a map, so that the page is this alone. */
  isAlone = true;
  /** A stage fills the page, and its game's text goes to the browser's own console. */
  isCovered = false;

  /** @param {import("./local-connection.js").LocalConnection} connection */
  constructor(connection) {
    connection.on("began", () => this.clear());
    connection.on("printed", (lines) => this.print(lines));
    connection.on("progress", (progress) => this.showProgress(progress));
    this.form.onsubmit = (event) => {
      event.preventDefault();
      if (!connection.run?.wantsInput) return;
      const text = `${this.field.value}\n`;
      this.field.value = "";
      this.print([{ kind: "typed", text }]);
      connection.supply(text);
    };
    byId("end-input").onclick = () => connection.supply(undefined);
    byId("again").onclick = () => connection.ask("restart");
  }

  /** @param {import("../player/player.js").Player} player */
  fitBeside(player) {
    this.isAlone = player.isBlank;
    this.isCovered = player.scene.hasStage;
  }

  clear() {
    this.output.replaceChildren();
    this.characterCount = 0;
  }

  /** @param {import("./world.js").Line[]} lines */
  print(lines) {
    const pieces = joinText(lines);
    if (this.isCovered) {
      for (const piece of pieces) console.log(elementOf(piece).textContent?.trimEnd());
      return;
    }
    const { scrollHeight, scrollTop, clientHeight } = this.element;
    const showsEnd = scrollHeight - scrollTop - clientHeight < clientHeight / 2 + 1;
    // Over a map, the player shows the reports.
    for (const piece of pieces.filter((each) => this.isAlone || isText(each))) {
      const element = elementOf(piece);
      this.characterCount += element.textContent?.length ?? 0;
      this.output.append(element);
    }
    this.dropOldest();
    this.element.hidden = false;
    if (showsEnd) this.element.scrollTop = this.element.scrollHeight;
  }

  dropOldest() {
    const pieces = this.output.childNodes;
    while (
      pieces.length > MOST_PIECES ||
      (pieces.length > 1 && this.characterCount > MOST_CHARACTERS)
    ) {
      this.characterCount -= pieces[0].textContent?.length ?? 0;
      pieces[0].remove();
    }
  }

  /** @param {{wantsInput: boolean, isOver: boolean}} progress */
  showProgress({ wantsInput, isOver }) {
    const isNeeded = this.isAlone || wantsInput || this.characterCount > 0;
    this.element.hidden = this.isCovered || !isNeeded;
    byId("ending").hidden = !(isOver && this.isAlone);
    this.form.hidden = !wantsInput;
    if (!wantsInput) return;
    this.field.focus();
    this.element.scrollTop = this.element.scrollHeight;
  }
}

/** @param {import("./world.js").Line} line */
function isText({ kind }) {
  return kind === "output" || kind === "stderr" || kind === "typed";
}

/** @param {import("./world.js").Line} line */
function elementOf(line) {
  if (!isText(line)) return lineElement(line);
  return make("span", { className: line.kind }, line.text.slice(-MOST_CHARACTERS));
}

/**
 * Makes one piece of each run of text from one stream.
 * @param {import("./world.js").Line[]} lines
 */
function joinText(lines) {
  /** @type {import("./world.js").Line[]} */
  const pieces = [];
  for (const line of lines) {
    const last = pieces.at(-1);
    if (isText(line) && last?.kind === line.kind) last.text += line.text;
    else pieces.push({ ...line });
  }
  return pieces;
}
