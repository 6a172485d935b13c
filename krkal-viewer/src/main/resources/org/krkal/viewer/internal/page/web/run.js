// One run of a game, which can wait for a line of input.
//
// A page cannot stop in the middle of a call and go on later. But a world does the same whenever it
// is given the same. So one that asks for more input than there is gets dropped, and once there is
// more, a new one is taken through the same commands. What the old one has shown is not shown again.
import { World } from "./world.js";

/**
 * @typedef {import("./world.js").Command} Command
 * @typedef {{command: Command, times: number}[]} History
 */

export class Run {
  /** @type {World | undefined} none while it waits for input, or is being made again */
  world;
  /** @type {History | undefined} all commands so far, while more input may come */
  history = [];
  input = new Uint8Array();
  isInputOver = false;
  wantsInput = false;
  /** How many times the worlds of this run have printed or written, not counting repetitions. */
  effectCount = 0;

  /**
   * @param {import("./program.js").Program} program
   * @param {import("./stored-files.js").StoredFiles} stored
   * @param {(line: import("./world.js").Line) => void} print
   */
  constructor(program, stored, print) {
    this.program = program;
    this.stored = stored;
    this.storedAtStart = new Map(stored.files);
    this.print = print;
  }

  /** Makes a world, and takes it as far as this run has come. */
  async open() {
    let effects = 0;
    let inputTaken = 0;
    const isNew = () => {
      if (++effects <= this.effectCount) return false;
      this.effectCount = effects;
      return true;
    };
    this.world = await World.create(this.program, {
      stored: this.storedAtStart,
      print: (line) => isNew() && this.print(line),
      keep: (path, content) => isNew() && this.stored.write(path, content),
      read: (most) => {
        this.wantsInput = inputTaken === this.input.length && !this.isInputOver;
        if (this.wantsInput) return undefined;
        const bytes = this.input.subarray(inputTaken, inputTaken + most);
        inputTaken += bytes.length;
        return bytes;
      },
    });
    for (const { command, times } of this.history ?? []) {
      for (let done = 0; done < times; done++) this.perform(command);
    }
    if (this.isInputOver) this.history = undefined;
  }

  /**
   * @param {Command} command
   * @returns {any} the reply, or nothing if the run is waiting for input
   */
  ask(command) {
    if (!this.world) return undefined;
    if (this.history && command[0] !== "frame") remember(command, this.history);
    return this.perform(command);
  }

  /** @param {Command} command */
  perform(command) {
    try {
      return this.world?.ask(command);
    } catch (problem) {
      this.world = undefined;
      if (this.wantsInput) return undefined;
      throw problem;
    }
  }

  /** @param {string | undefined} text none for the end of the input */
  async supply(text) {
    this.input = Uint8Array.from([...this.input, ...new TextEncoder().encode(text)]);
    this.isInputOver = text === undefined;
    this.wantsInput = false;
    await this.open();
  }

  /** From now on the input is at its end, and so nothing needs to be remembered. */
  refuseInput() {
    this.isInputOver = true;
    this.history = undefined;
  }
}

/**
 * @param {Command} command
 * @param {History} history
 */
function remember(command, history) {
  const last = history.at(-1);
  if (last && JSON.stringify(last.command) === JSON.stringify(command)) last.times++;
  else history.push({ command, times: 1 });
}
