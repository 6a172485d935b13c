/**
 * How to start a program. On Windows, krkalc is a .cmd file, which only the command interpreter
 * can find and run.
 *
 * @param {string} command
 * @param {string[]} args
 * @param {{platform: string, env: Record<string, string | undefined>}} system
 */
export function executable(command, args, system) {
  if (system.platform !== "win32" || /\.exe$/i.test(command)) return { command, args };
  // Without this variable, a krkalc.cmd in the opened folder would win over the one on PATH.
  const env = { ...system.env, NoDefaultCurrentDirectoryInExePath: "1" };
  const words = [command.replaceAll("/", "\\"), ...args].map(quote);
  return { command: words.join(" "), args: [], options: { shell: true, env } };
}

/**
 * A plain word stays bare, since a script that is called by a quoted name on PATH is not told its
 * own folder. A percent sign can be escaped only outside quotes.
 *
 * @param {string} word
 */
function quote(word) {
  if (/^[\w.:\\-]+$/.test(word)) return word;
  /** @param {string} piece */
  const quoted = (piece) => `"${piece.replace(/(\\*)("|$)/g, "$1$1$2$2")}"`;
  return word.split("%").map(quoted).join("^%");
}
