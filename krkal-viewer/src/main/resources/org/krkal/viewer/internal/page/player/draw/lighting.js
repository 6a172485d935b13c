// The light of the world at one moment. A change makes a new value, so identity tells what is stale.
import { sharesOf } from "./canvases.js";

/**
 * @typedef {{key: string, x: number, y: number, z: number, radius: number, reach: number,
 *   colour: number[]}} Lamp Its `reach` is how far from its place it can change a picture.
 * @typedef {object} Lighting
 * @property {string} key tells of all but the lamps
 * @property {boolean} isPlain whether it leaves a flat picture as it is
 * @property {number[]} ambient
 * @property {number[]} sun
 * @property {number[]} towardsSun of length 1
 * @property {number} slant
 * @property {Lamp[]} lamps
 */

/**
 * @param {import("../scene/scene.js").Scene} scene
 * @param {Lighting} [before] is given back if nothing has changed
 * @returns {Lighting}
 */
export function lightingOf({ settings, lights }, before) {
  const { ambient, sun, sunX, sunY, sunZ, slant } = settings;
  const key = [ambient, sun, sunX, sunY, sunZ, slant].join();
  const lamps = [];
  for (const light of lights) {
    if (light.isChanged || before?.slant !== slant) light.lamp = lampOf(light, slant);
    light.isChanged = false;
    if (light.lamp) lamps.push(light.lamp);
  }
  if (before?.key === key && areSame(before.lamps, lamps)) return before;
  const length = Math.hypot(sunX, sunY, sunZ) || 1;
  return {
    key,
    isPlain: (ambient & 0xffffff) === 0xffffff && sun === 0 && lamps.length === 0,
    ambient: sharesOf(ambient),
    sun: sharesOf(sun),
    towardsSun: [sunX / length, sunY / length, sunZ / length],
    slant,
    lamps,
  };
}

/**
 * @param {import("../scene/figure.js").Figure} light
 * @param {number} slant
 * @returns {Lamp | undefined}
 */
function lampOf(light, slant) {
  const [x, y, scale, , opacity] = light.pose.shown;
  const radius = light.radius * scale;
  if (light.onScreen || !(radius > 0 && opacity > 0)) return undefined;
  const key = [x, y, light.altitude, radius, light.tint, opacity].join();
  // Slanted pictures show the ball that it lights shifted, and a little stretched.
  const shift = Math.abs(slant * light.altitude) * Math.SQRT2;
  const reach = radius * Math.sqrt(1 + 2 * slant * slant) + shift;
  return { key, x, y, z: light.altitude, radius, reach, colour: sharesOf(light.tint, opacity) };
}

/**
 * The lamps that only one of two lightings has.
 * @param {Lighting} before
 * @param {Lighting} after
 */
export function changedLamps(before, after) {
  const changed = new Set(before.lamps);
  for (const lamp of after.lamps) if (!changed.delete(lamp)) changed.add(lamp);
  return changed;
}

/**
 * @param {Lamp[]} some
 * @param {Lamp[]} others
 */
export function areSame(some, others) {
  return some.length === others.length && some.every((lamp, index) => lamp === others[index]);
}
