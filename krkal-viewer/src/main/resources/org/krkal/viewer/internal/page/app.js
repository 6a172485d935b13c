// Connects the parts of the page to each other and to the server's events.
import { ALL_OBJECTS, Browser, STATICS } from "./browser.js";
import { CellList } from "./cell.js";
import { lineElement, print } from "./console.js";
import { byId, make } from "./dom.js";
import { MapView } from "./map.js";
import { Project } from "./project.js";
import { ask, command, notify } from "./server.js";
import { Sprites } from "./sprites.js";
import { Tools } from "./tools.js";

const REFRESH_MILLISECONDS = 300;
const ZOOM_STEP = 1.5;

const speed = /** @type {HTMLSelectElement} */ (byId("speed"));
const sprites = new Sprites(redraw, (file) =>
  print([{ kind: "warning", text: `the picture "${file}" is damaged, or is no PNG or SVG file` }]),
);
const map = new MapView(sprites);
const cell = new CellList(map, show);
const tools = new Tools(map, (place) => cell.choose(place));

/** @type {Browser | undefined} */
let browser;
let status = { running: true, alive: true, speed: 1, building: false, problems: [], builds: -1 };
let hasEnded = false;

function redraw() {
  map.redraw();
  tools.render();
}

/** @param {number} subject */
function show(subject) {
  map.select(subject);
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
  browser = new Browser(project, browser?.subject ?? STATICS, show);
  show(browser.subject);
}

function showState(state = "") {
  const ofGame = !status.alive
    ? "crashed"
    : hasEnded
      ? "ended"
      : status.running
        ? "running"
        : "paused";
  const text = state || (status.building ? "building" : ofGame);
  Object.assign(byId("state"), { textContent: text, className: text });
}

/** @param {typeof status} latest */
function takeStatus(latest) {
  if (latest.builds !== status.builds) loadProject();
  status = latest;
  byId("toggle").textContent = status.running ? "Pause" : "Run";
  speed.value = String(status.speed);
  byId("problems").hidden = status.problems.length === 0;
  byId("problems").replaceChildren(
    make("p", {}, "The edit does not build, so the old code runs on."),
    ...status.problems.map(lineElement),
  );
  showState();
}

/** @param {{turn: number, time: number, ended: number, map: import("./map.js").Changes}} frame */
function takeFrame(frame) {
  map.apply(frame.map);
  cell.refresh();
  byId("clock").textContent =
    `turn ${frame.turn} · ${(frame.time / 1000).toFixed(1)} s · ${map.objects.size} in the map`;
  hasEnded = frame.ended !== 0;
  showState();
}

function listen() {
  const events = new EventSource("events");
  /** @type {(type: string, take: (content: any) => void) => void} */
  const on = (type, take) => events.addEventListener(type, (event) => take(JSON.parse(event.data)));
  // Changes that were on their way when the stream opened build on a map that this page lacks.
  let hasWholeMap = false;
  events.onopen = () => (hasWholeMap = false);
  events.onerror = () => showState("offline");
  on("status", takeStatus);
  on("frame", (frame) => (hasWholeMap ||= frame.map.whole) && takeFrame(frame));
  on("pictures", () => {
    sprites.reload();
    redraw();
  });
  on("console", print);
  on("history", (lines) => {
    byId("console").replaceChildren();
    print(lines);
  });
}

/**
 * @param {string} method
 * @param {KeyboardEvent} event
 */
function sendKey(method, event) {
  const target = /** @type {HTMLElement} */ (event.target);
  const pressesButton = target.matches("button, summary") && ["Enter", " "].includes(event.key);
  const isForPage =
    event.ctrlKey || event.metaKey || event.altKey || /^(Tab|F\d+)$/.test(event.key);
  if (
    isForPage ||
    pressesButton ||
    target.matches("input, select") ||
    !browser?.project.names.has(method)
  )
    return;
  event.preventDefault();
  ask("key", method, event.key === " " ? "Space" : event.key);
}

function wireControls() {
  for (const verb of ["step", "restart", "save", "load"]) byId(verb).onclick = () => command(verb);
  byId("toggle").onclick = () => command(status.running ? "pause" : "run");
  byId("collect").onclick = async () => {
    const reply = await command("collect");
    if (!reply.error) notify(`Collected; ${Math.ceil(reply.liveBytes / 1024)} KiB are live.`);
  };
  speed.onchange = () => {
    command("speed", speed.value);
    speed.blur();
  };
  byId("zoom-in").onclick = () => map.magnify(ZOOM_STEP);
  byId("zoom-out").onclick = () => map.magnify(1 / ZOOM_STEP);
  byId("show-statics").onclick = () => show(STATICS);
  byId("show-objects").onclick = () => show(ALL_OBJECTS);
  document.onkeydown = (event) => sendKey("@KeyPressed", event);
  document.onkeyup = (event) => sendKey("@KeyReleased", event);
  // After a click, the space bar belongs to the game again.
  document.onclick = (event) => {
    if (event.detail > 0) /** @type {HTMLElement} */ (event.target).closest("button")?.blur();
  };
}

async function keepBrowserFresh() {
  await browser?.refresh();
  setTimeout(keepBrowserFresh, REFRESH_MILLISECONDS);
}

wireControls();
listen();
keepBrowserFresh();
