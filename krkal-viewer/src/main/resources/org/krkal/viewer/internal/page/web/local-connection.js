// The player's connection to a game that runs in the page itself.
import { Clock } from "./clock.js";
import { Run } from "./run.js";

/**
 * @typedef {import("./world.js").Line} Line
 * @typedef {import("./world.js").Command} Command
 * @typedef {object} TextEvents
 * @property {Line[]} printed reports and pieces of text, in their order
 * @property {{wantsInput: boolean, isOver: boolean}} progress
 * @property {unknown} began a new run has taken the place of the last
 * @typedef {import("../player/connection.js").Events & TextEvents} Events
 */

export class LocalConnection {
  /** @type {Map<string, ((content: any) => void)[]>} */
  listeners = new Map();
  /** @type {Run | undefined} */
  run;
  /** @type {Line[]} */
  unsent = [];
  clock = new Clock();
  turnMilliseconds = 0;
  hasEnded = false;
  hasCrashed = false;

  /**
   * @param {import("./program.js").Program} program
   * @param {import("./stored-files.js").StoredFiles} stored
   */
  constructor(program, stored) {
    this.program = program;
    this.stored = stored;
    document.addEventListener("visibilitychange", () => {
      this.clock.rest();
      this.sendStatus();
    });
    requestAnimationFrame((now) => this.tick(now));
  }

  /**
   * @template {keyof Events} Type
   * @param {Type} type
   * @param {(content: Events[Type]) => void} take
   */
  on(type, take) {
    this.listeners.set(type, [...(this.listeners.get(type) ?? []), take]);
  }

  /** @param {Command} command */
  async ask(...command) {
    if (command[0] === "restart") return this.begin("start");
    return this.askRun(command) ?? { error: "the game is not running" };
  }

  /**
   * Starts a new run with `start` or `load`. If that is refused, the old run goes on.
   * @param {Command} command
   */
  async begin(...command) {
    const run = new Run(this.program, this.stored, (line) => this.unsent.push(line));
    await run.open();
    const before = { run: this.run, hasEnded: this.hasEnded, hasCrashed: this.hasCrashed };
    Object.assign(this, { run, hasEnded: false, hasCrashed: false });
    const reply = this.askRun(command) ?? {};
    if (reply.error && !reply.ended) {
      Object.assign(this, before);
      return reply;
    }
    this.send("began", null);
    this.clock.rest();
    this.sendStatus();
    this.show();
    return {};
  }

  /** @param {string | undefined} text for the program to read; none for the end of its input */
  async supply(text) {
    const { run } = this;
    if (!run?.wantsInput) return;
    try {
      await run.supply(text);
    } catch (problem) {
      if (run === this.run) this.crash(problem);
    }
    this.clock.rest();
    this.show();
  }

  /** @param {number} now */
  tick(now) {
    requestAnimationFrame((next) => this.tick(next));
    if (document.hidden || this.hasEnded || !this.run?.world) return;
    const turns = this.clock.tick(now, this.turnMilliseconds);
    if (turns === 0) return;
    // A turn that waits for input must not hide what the one before it has done to the map.
    this.askRun(["turns", this.run.input.length > 0 ? 1 : turns]);
    this.show();
  }

  /** @param {Command} command */
  askRun(command) {
    try {
      const reply = this.run?.ask(command);
      if (reply?.droppedLines > 0) {
        this.unsent.push({ kind: "note", text: `${reply.droppedLines} more errors are not shown` });
      }
      return reply;
    } catch (problem) {
      this.crash(problem);
      return undefined;
    }
  }

  /** @param {any} problem */
  crash(problem) {
    this.hasCrashed = true;
    this.unsent.push({ kind: "error", text: `the game crashed: ${problem?.message ?? problem}` });
    this.sendStatus();
    this.sendText();
  }

  show() {
    const frame = this.askRun(["frame"]);
    if (frame) {
      this.turnMilliseconds = frame.turnMilliseconds;
      this.hasEnded = Boolean(frame.ended);
      if (frame.stage) this.run?.refuseInput();
      this.send("frame", frame);
    }
    this.sendText();
  }

  sendText() {
    const lines = this.unsent.splice(0);
    const reports = lines.filter(({ kind }) => kind !== "output" && kind !== "stderr");
    if (reports.length > 0) this.send("console", reports);
    if (lines.length > 0) this.send("printed", lines);
    const wantsInput = Boolean(this.run?.wantsInput);
    this.send("progress", { wantsInput, isOver: this.hasEnded || this.hasCrashed });
  }

  sendStatus() {
    const [running, alive] = [!document.hidden, !this.hasCrashed];
    this.send("status", { running, alive, speed: 1, building: false, problems: [], builds: 0 });
  }

  /**
   * @template {keyof Events} Type
   * @param {Type} type
   * @param {Events[Type]} content
   */
  send(type, content) {
    for (const take of this.listeners.get(type) ?? []) take(content);
  }
}
