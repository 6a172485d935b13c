// Connects the player and the parts of the inspector to each other and to the server's events.
import { ALL_OBJECTS, Browser, STATICS } from "./browser.js";
import { CellList } from "./cell.js";
import { print, printHistory, warn } from "./console.js";
import { Layout } from "./layout.js";
import { Marks } from "./marks.js";
import { byId } from "./player/dom.js";
import { Player } from "./player/player.js";
import { Project } from "./project.js";
import { command, connect, notify } from "./server.js";
import { Tools } from "./tools.js";

const REFRESH_MILLISECONDS = 300;
const ZOOM_STEP = 1.5;
const LEAST_ZOOM = 0.25;
const MOST_ZOOM = 16;

const speed = /** @type {HTMLSelectElement} */ (byId("speed"));
const connection = connect();
/** Exported for a developer's console, and for tests. */
export const player = new Player(byId("stage"), connection, {
  warn(text) {
    warn(text);
    layout.pointOutWarning();
  },
});
const marks = new Marks(player);
const cell = new CellList(player, show);
const tools = new Tools(player, marks, (event) => cell.choose(event));
const layout = new Layout(player, (isInspecting) => {
  tools.putDown();
  marks.set({ areShown: isInspecting });
});

/** @type {Browser | undefined} */
let browser;
let builds = -1;

/** @param {number} subject */
function show(subject) {
  marks.set({ selected: subject });
  if (!browser) return;
  browser.subject = subject;
  browser.refresh(true);
}

async function loadProject() {
  const [types, palette] = await Promise.all(
    ["types.json", "palette.json"].map((file) => fetch(file).then((response) => response.json())),
  );
  const project = new Project(types);
  document.title = byId("title").textContent = types.project;
  tools.offer(project, palette);
  browser = new Browser(project, browser?.subject ?? STATICS, show, tools);
  show(browser.subject);
}

/**
 * Text that stays the same is left alone, which spares the browser a layout.
 * @param {string} id
 * @param {string} text
 */
function write(id, text) {
  if (byId(id).textContent !== text) byId(id).textContent = text;
}

function showState() {
  write("state", player.state);
  byId("state").className = player.state;
}

/** @param {import("./player/connection.js").Status} status */
function takeStatus(status) {
  if (status.builds !== builds) loadProject();
  builds = status.builds;
  write("toggle", status.running ? "Pause" : "Run");
  speed.value = String(status.speed);
  showState();
}

/** @param {import("./player/connection.js").Frame} frame */
function takeFrame({ turn, time }) {
  const { hasStage, figures, map } = player.scene;
  layout.follow();
  cell.refresh();
  const parts = [`turn ${turn}`, `${(time / 1000).toFixed(1)} s`];
  if (hasStage) parts.push(`${figures.size} on the stage`);
  if (!hasStage || map.width > 0) parts.push(`${map.objects.size} in the map`);
  write("clock", parts.join(" · "));
  byId("no-map").hidden = !player.isBlank;
  byId("zoom").hidden = player.isBlank || hasStage;
  showState();
}

/** @param {number} factor */
function magnify(factor) {
  const { renderer } = player;
  const wanted = renderer.magnification * factor;
  renderer.magnification = Math.min(Math.max(wanted, LEAST_ZOOM), MOST_ZOOM);
  renderer.redraw();
}

function wireControls() {
  for (const verb of ["step", "restart", "save", "load"]) byId(verb).onclick = () => command(verb);
  byId("toggle").onclick = () => command(player.status.running ? "pause" : "run");
  byId("collect").onclick = async () => {
    const reply = await command("collect");
    if (!reply.error) notify(`Collected; ${Math.ceil(reply.liveBytes / 1024)} KiB are live.`);
  };
  speed.onchange = () => {
    command("speed", speed.value);
    speed.blur();
  };
  byId("zoom-in").onclick = () => magnify(ZOOM_STEP);
  byId("zoom-out").onclick = () => magnify(1 / ZOOM_STEP);
  byId("show-statics").onclick = () => show(STATICS);
  byId("show-objects").onclick = () => show(ALL_OBJECTS);
  // After a click, the space bar belongs to the game again.
  document.onclick = (event) => {
    if (event.detail > 0) /** @type {HTMLElement} */ (event.target).closest("button")?.blur();
  };
}

async function keepBrowserFresh() {
  if (layout.isInspecting) await browser?.refresh();
  setTimeout(keepBrowserFresh, REFRESH_MILLISECONDS);
}

connection.on("status", takeStatus);
connection.on("frame", takeFrame);
connection.on("offline", showState);
connection.on("console", print);
connection.on("history", printHistory);
wireControls();
keepBrowserFresh();
