// Gives recorded frames to the player, one for each picture that the browser shows, and posts the
// median milliseconds of script and of the whole picture.
import { Player } from "./player/player.js";

const WARM_UP_FRAMES = 30;

const nextPicture = () => new Promise(requestAnimationFrame);
const median = (times) => times.toSorted((a, b) => a - b)[Math.floor(times.length / 2)];

const listeners = new Map();
const player = new Player(document.getElementById("game"), {
  ask: async () => ({}),
  on: (type, take) => listeners.set(type, take),
});
const [first, ...frames] = (await (await fetch("frames")).text()).split("\n");
listeners.get("frame")(JSON.parse(first));
while (!player.scene.ordered[0]?.box.isVisible) await nextPicture();

// From here on, it draws only when it is timed.
player.renderer.schedule = () => {};
const [scriptTimes, pictureTimes] = [[], []];

function show(frame) {
  const start = performance.now();
  listeners.get("frame")(JSON.parse(frame));
  player.renderer.draw(start);
  scriptTimes.push(performance.now() - start);
}

for (const frame of frames) {
  const start = performance.now();
  requestAnimationFrame(() => show(frame));
  await nextPicture();
  pictureTimes.push(performance.now() - start);
}
const medians = [scriptTimes, pictureTimes].map((times) => median(times.slice(WARM_UP_FRAMES)));
await fetch("result", { method: "POST", body: medians.join(" ") });
