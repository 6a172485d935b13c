// The connection to `krkalc play`: commands go by POST, and events come in a stream.
import { byId } from "./player/dom.js";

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

/** @returns {import("./player/connection.js").Connection} */
export function connect() {
  const stream = new EventSource("events");
  const listeners = new EventTarget();
  /** @type {(type: string, detail?: unknown) => boolean} */
  const tell = (type, detail) => listeners.dispatchEvent(new CustomEvent(type, { detail }));
  // Changes that were on their way when the stream opened build on a world that this page lacks.
  let hasWholeWorld = false;
  stream.onopen = () => (hasWholeWorld = false);
  stream.onerror = () => tell("offline");
  stream.addEventListener("frame", ({ data }) => {
    const frame = JSON.parse(data);
    hasWholeWorld ||= (frame.stage ?? frame.map).whole;
    if (hasWholeWorld) tell("frame", frame);
  });
  for (const type of ["status", "pictures", "console", "history"]) {
    stream.addEventListener(type, ({ data }) => tell(type, JSON.parse(data)));
  }
  return {
    ask,
    on: (type, take) =>
      listeners.addEventListener(type, (event) => take(/** @type {CustomEvent} */ (event).detail)),
  };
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
