// Puts together the page of a web export: the player, the text console, and the game behind them.
import { byId } from "../player/dom.js";
import { Player } from "../player/player.js";
import { LocalConnection } from "./local-connection.js";
import { loadProgram } from "./program.js";
import { StoredFiles } from "./stored-files.js";
import { Terminal } from "./terminal.js";

const NOTICE_MILLISECONDS = 5000;
const SAVE_FILE = "/player.save";

let noticeTimer = 0;

/** @param {string} text */
function notify(text) {
  const notice = byId("notice");
  notice.textContent = text;
  notice.hidden = false;
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => (notice.hidden = true), NOTICE_MILLISECONDS);
}

export async function startGame() {
  const program = await loadProgram(new URLSearchParams(location.search));
  const stored = await StoredFiles.open(program.identity, () =>
    notify("This browser does not let the game store anything. Saves last until the page closes."),
  );
  const connection = new LocalConnection(program, stored);
  const player = new Player(byId("game"), connection);
  const terminal = new Terminal(connection);
  connection.on("frame", () => {
    byId("game").hidden = player.isBlank;
    terminal.fitBeside(player);
  });
  // In a frame of another page, keys come only to a page that has the focus.
  addEventListener("pointerdown", () => window.focus(), true);
  byId("notice").hidden = true;
  await connection.begin("start");
  // Not sooner, or the start could replace a world that has just been loaded.
  addSaveButtons(player, connection, stored);
}

/**
 * @param {Player} player
 * @param {LocalConnection} connection
 * @param {StoredFiles} stored
 */
function addSaveButtons(player, connection, stored) {
  player.addButton("Save", "Keep the game as it is now in this browser", async () => {
    const { error } = await connection.ask("save", SAVE_FILE);
    if (error) notify(`The game was not saved: ${error}`);
    else if (await stored.lastWrite) notify("The game is saved.");
  });
  player.addButton("Load", "Go on from the game that was saved", async () => {
    if (!stored.files.has(SAVE_FILE)) return notify("No game has been saved in this browser.");
    const { error } = await connection.begin("load", SAVE_FILE);
    if (error) notify(`The game was not loaded: ${error}`);
    else player.notices.clearErrors();
  });
}
