// One instance of the game's WebAssembly, with the files and streams that it sees.

/**
 * @typedef {import("../player/connection.js").Line} Line
 * @typedef {(string | number)[]} Command
 * @typedef {object} Surroundings
 * @property {Map<string, Uint8Array>} stored what earlier runs have written, by absolute path
 * @property {(line: Line) => void} print takes a report, or a piece of `output` or `stderr`
 * @property {(path: string, content: Uint8Array) => void} keep takes a file that the game writes
 * @property {(most: number) => Uint8Array | undefined} read gives input, which is empty at its
 *   end. If there is none yet, the running command throws, and the world is of no more use.
 */

/** The game's current folder. It lies deep enough for paths that start with `..`. */
const HOME = "/home/player/games/game";
const FIRST_FREE_DEVICE = 200;
const CREATE_FLAG = 64;

export class World {
  /** What has come of the replies to the running command. */
  replies = "";
  deviceCount = 0;

  /**
   * @param {import("./program.js").Program} program
   * @param {Surroundings} surroundings
   */
  static async create(program, surroundings) {
    // The exception that `abort` throws would make the C++ library abort again, without end.
    const onAbort = () => module.ccall("krkal_page_break_off");
    const module = await program.instantiate({ onAbort });
    return new World(module, program, surroundings);
  }

  /**
   * @param {any} module
   * @param {import("./program.js").Program} program
   * @param {Surroundings} surroundings
   */
  constructor(module, program, surroundings) {
    this.module = module;
    this.surroundings = surroundings;
    this.addFiles([...program.data, ...surroundings.stored]);
    this.replaceStreams();
    const replies = this.addTextDevice((text) => this.takeReplies(text));
    this.addWords(program.arguments);
    module.ccall("krkal_page_open", null, ["string", "number"], [replies, program.seed]);
  }

  /**
   * @param {Command} command
   * @returns {any} the reply
   */
  ask(command) {
    this.addWords(command);
    this.module.ccall("krkal_page_answer");
    return this.reply;
  }

  /** @param {Command} words */
  addWords(words) {
    for (const word of words) {
      this.module.ccall("krkal_page_add_word", null, ["string"], [String(word)]);
    }
  }

  /** @param {string} text */
  takeReplies(text) {
    this.replies += text;
    if (!text.endsWith("\n")) return;
    const lines = this.replies.trimEnd().split("\n");
    this.replies = "";
    for (const line of lines) {
      this.reply = JSON.parse(line);
      if (this.reply.console) this.surroundings.print(this.reply.console);
    }
  }

  /** @param {[string, Uint8Array][]} files */
  addFiles(files) {
    const { FS } = this.module;
    const { open, rename } = FS;
    FS.mkdirTree(HOME);
    FS.chdir(HOME);
    // A player cannot make the folder that a game wants to write into.
    FS.open = (/** @type {any} */ path, /** @type {any} */ flags, /** @type {any} */ mode) => {
      const creates = typeof path === "string" && flags & CREATE_FLAG;
      if (creates) FS.mkdirTree(absolute(`${path}/..`));
      return open(path, flags, mode);
    };
    for (const [path, content] of files) {
      FS.mkdirTree(absolute(`${path}/..`));
      FS.writeFile(absolute(path), content);
    }
    // The runtime writes every file under another name first.
    FS.rename = (/** @type {string} */ temporary, /** @type {string} */ path) => {
      rename(temporary, path);
      if (FS.isFile(FS.stat(path).mode)) this.surroundings.keep(absolute(path), FS.readFile(path));
    };
  }

  replaceStreams() {
    const { FS } = this.module;
    /** @type {(stream: unknown, heap: Int8Array, offset: number, length: number) => number} */
    const read = (_stream, heap, offset, length) => {
      const bytes = this.surroundings.read(length) ?? this.module.ccall("krkal_page_break_off");
      heap.set(bytes, offset);
      return bytes.length;
    };
    const printer = (/** @type {string} */ kind) =>
      this.addTextDevice((text) => this.surroundings.print({ kind, text }));
    const devices = [this.addDevice({ read }), printer("output"), printer("stderr")];
    devices.forEach((device, descriptor) => {
      // A file that is opened gets the lowest free number.
      FS.close(FS.getStream(descriptor));
      FS.open(device, descriptor === 0 ? "r" : "w");
      FS.unlink(`/dev/${["stdin", "stdout", "stderr"][descriptor]}`);
      FS.symlink(device, `/dev/${["stdin", "stdout", "stderr"][descriptor]}`);
    });
  }

  /** @param {(text: string) => void} take */
  addTextDevice(take) {
    const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
    /** @type {(stream: unknown, heap: Int8Array, offset: number, length: number) => number} */
    const write = (_stream, heap, offset, length) => {
      const text = decoder.decode(heap.subarray(offset, offset + length), { stream: true });
      if (text) take(text);
      return length;
    };
    return this.addDevice({ write });
  }

  /**
   * @param {object} operations
   * @returns {string} the path
   */
  addDevice(operations) {
    const { FS } = this.module;
    const path = `/dev/page${this.deviceCount}`;
    const device = FS.makedev(FIRST_FREE_DEVICE, this.deviceCount++);
    FS.registerDevice(device, operations);
    FS.mkdev(path, device);
    return path;
  }
}

/**
 * The one spelling of a path, without `.` and `..`.
 * @param {string} path
 */
function absolute(path) {
  const parts = [];
  for (const part of (path.startsWith("/") ? path : `${HOME}/${path}`).split("/")) {
    if (part === "..") parts.pop();
    else if (part !== "" && part !== ".") parts.push(part);
  }
  return `/${parts.join("/")}`;
}
