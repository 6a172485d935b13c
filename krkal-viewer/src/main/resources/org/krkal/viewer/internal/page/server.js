// Commands to the game.
import { byId } from "./dom.js";

const NOTICE_MILLISECONDS = 4000;
let noticeTimer = 0;

/** Commands go one at a time, or two quick keys could arrive in the wrong order. */
let previous = Promise.resolve();

/**
 * Gives the game's reply, which has an `error` if it failed.
 * @param {(string | number)[]} words
 * @returns {Promise<any>}
 */
export function ask(...words) {
  const send = () =>
    fetch("command", { method: "POST", body: JSON.stringify(words) })
      .then((response) => response.json())
      .catch(() => ({ error: "krkalc play is no longer running" }));
  // A restart must get past the commands that wait for a stuck game.
  if (words[0] === "restart") return send();
  previous = previous.then(send);
  return previous;
}

/**
 * As `ask`, and shows a failure.
 * @param {(string | number)[]} words
 */
export async function command(...words) {
  const reply = await ask(...words);
  if (reply.error) notify(reply.error);
  return reply;
}

/** @param {string} text */
export function notify(text) {
  const notice = Object.assign(byId("notice"), { textContent: text, hidden: false });
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => (notice.hidden = true), NOTICE_MILLISECONDS);
}
