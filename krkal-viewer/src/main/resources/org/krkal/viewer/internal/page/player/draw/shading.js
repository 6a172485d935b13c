// Tints and lights a picture pixel by pixel.
import { Area } from "./box.js";

/**
 * @typedef {import("./lighting.js").Lamp} Lamp
 * @typedef {object} Surface A picture and its companions, as bytes of one size.
 * @property {number} width
 * @property {number} height
 * @property {Uint8ClampedArray} colours
 * @property {Uint8ClampedArray} [normals]
 * @property {Uint8ClampedArray} [heights]
 * @property {Uint8ClampedArray} [glow]
 */

/**
 * @typedef {object} Placement Where a surface lies in the world.
 * @property {number} x of the middle of its first pixel
 * @property {number} y
 * @property {number} z
 * @property {number[]} across the way to the next pixel of a row
 * @property {number[]} down the way to the next row
 */

const FLAT = 128;
const UNIT = 127;
const NUMBERS_PER_LAMP = 7;

/**
 * The pixels that may be in reach of the lamps.
 * @param {Surface} surface
 * @param {Placement} placement
 * @param {Lamp[]} lamps
 */
export function reachOf(surface, { x, y, across, down }, lamps) {
  const [pixelWidth, pixelHeight] = [Math.hypot(...across), Math.hypot(...down)];
  const reach = new Area();
  for (const lamp of lamps) {
    const u = ((lamp.x - x) * across[0] + (lamp.y - y) * across[1]) / pixelWidth ** 2;
    const v = ((lamp.x - x) * down[0] + (lamp.y - y) * down[1]) / pixelHeight ** 2;
    reach.include(Area.within(surface, u, v, lamp.reach / pixelWidth, lamp.reach / pixelHeight));
  }
  return reach;
}

/**
 * A part of a surface, as it looks in that light.
 * @param {Surface} surface
 * @param {Area} part
 * @param {Placement} placement
 * @param {number[]} tint
 * @param {Omit<import("./lighting.js").Lighting, "key" | "isPlain">} lighting
 */
export function shade(surface, part, placement, tint, lighting) {
  const { colours, normals, heights, glow } = surface;
  const image = new ImageData(part.right - part.left, part.bottom - part.top);
  const shaded = image.data;
  const [tintRed, tintGreen, tintBlue] = tint;
  const [ambientRed, ambientGreen, ambientBlue] = lighting.ambient;
  const [sunRed, sunGreen, sunBlue] = lighting.sun;
  const [sunX, sunY, sunZ] = lighting.towardsSun;
  const { slant } = lighting;
  const lamps = Float64Array.from(
    lighting.lamps.flatMap(({ x, y, z, radius, colour }) => [x, y, z, radius ** -2, ...colour]),
  );
  const [acrossX, acrossY] = placement.across;
  const [downX, downY] = placement.down;
  // A normal turns and flips with its picture, and its y points up.
  const [rightX, rightY] = withLength(placement.across, 1 / UNIT);
  const [upX, upY] = withLength(placement.down, -1 / UNIT);

  let to = 0;
  for (let v = part.top; v < part.bottom; v++) {
    for (let u = part.left; u < part.right; u++, to += 4) {
      const at = (v * surface.width + u) * 4;
      if (colours[at + 3] === 0) continue;
      let x = placement.x + u * acrossX + v * downX;
      let y = placement.y + u * acrossY + v * downY;
      let z = 0;
      let normalX = 0;
      let normalY = 0;
      let normalZ = 0;
      let sunlight = 1;
      if (normals) {
        z = placement.z + (heights ? heights[at] : 0);
        x += slant * z;
        y += slant * z;
        normalX = (normals[at] - FLAT) * rightX + (normals[at + 1] - FLAT) * upX;
        normalY = (normals[at] - FLAT) * rightY + (normals[at + 1] - FLAT) * upY;
        normalZ = (normals[at + 2] - FLAT) / UNIT;
        sunlight = Math.max(normalX * sunX + normalY * sunY + normalZ * sunZ, 0);
      }
      let red = ambientRed + sunRed * sunlight;
      let green = ambientGreen + sunGreen * sunlight;
      let blue = ambientBlue + sunBlue * sunlight;
      for (let lamp = 0; lamp < lamps.length; lamp += NUMBERS_PER_LAMP) {
        const dx = lamps[lamp] - x;
        const dy = lamps[lamp + 1] - y;
        const dz = normals ? lamps[lamp + 2] - z : 0;
        const square = dx * dx + dy * dy + dz * dz;
        let strength = 1 - square * lamps[lamp + 3];
        if (strength <= 0) continue;
        if (normals) strength *= (normalX * dx + normalY * dy + normalZ * dz) / Math.sqrt(square);
        if (!(strength > 0)) continue;
        red += lamps[lamp + 4] * strength;
        green += lamps[lamp + 5] * strength;
        blue += lamps[lamp + 6] * strength;
      }
      shaded[to] = colours[at] * tintRed * red + (glow ? glow[at] : 0);
      shaded[to + 1] = colours[at + 1] * tintGreen * green + (glow ? glow[at + 1] : 0);
      shaded[to + 2] = colours[at + 2] * tintBlue * blue + (glow ? glow[at + 2] : 0);
      shaded[to + 3] = colours[at + 3];
    }
  }
  return image;
}

/**
 * @param {number[]} vector
 * @param {number} length
 */
function withLength([x, y], length) {
  const factor = length / Math.hypot(x, y);
  return [x * factor, y * factor];
}
