// A sprite, label, rectangle or light of the stage, or an object of the map.
import { Box } from "../draw/box.js";
import { Glide } from "./glide.js";

export const WHITE = 0xffffff;

/** @typedef {{pictures: string[], times: number[], loops: number}} Animation */

export class Figure {
  // What the game has made it.
  kind = "sprite";
  x = 0;
  y = 0;
  order = 0;
  scale = 1;
  rotation = 0;
  opacity = 1;
  width = 0;
  height = 0;
  anchorX = 0;
  anchorY = 0;
  tint = WHITE;
  onScreen = 0;
  jumps = 0;
  picture = "";
  altitude = 0;
  isFlipped = 0;
  /** @type {Animation | null} */
  animation = null;
  animationStart = 0;
  text = "";
  size = 0;
  isBold = 0;
  corner = 0;
  radius = 0;
  /** The class of an object of the map, which is shown where it has no picture. */
  type = "";

  // How it is shown now.
  /** Its x, y, scale, rotation and opacity. */
  pose = new Glide([0, 0, 1, 0, 1]);
  /** Its picture, or that of its animation. */
  pictureName = "";
  /** Whether it differs from what was last drawn. */
  isChanged = true;
  box = new Box();
  /** @type {import("../draw/picture.js").Picture | undefined} The latest that has arrived. */
  loaded = undefined;
  /** @type {import("../draw/sprites.js").Prepared | undefined} */
  prepared = undefined;
  /** @type {import("../draw/labels.js").Layout | undefined} */
  layout = undefined;
  /** @type {import("../draw/lighting.js").Lamp | undefined} */
  lamp = undefined;

  /** @param {number} id */
  constructor(id) {
    this.id = id;
    /** Decides among figures of equal order. */
    this.rank = id;
  }

  /** @param {import("./glide.js").Period} period */
  glide(period) {
    // The short way round, since a game may keep its angles within one turn.
    const [, , , before] = this.pose.to;
    const turns = Math.round((before - this.rotation) / (2 * Math.PI));
    const rotation = this.rotation + (period.end > 0 ? turns * 2 * Math.PI : 0);
    this.pose.aim([this.x, this.y, this.scale, rotation, this.opacity], period);
  }

  /** @param {number} time of the world, in milliseconds */
  choosePicture(time) {
    const name = this.animation && pictureAt(this.animation, time - this.animationStart);
    const chosen = name ?? this.picture ?? "";
    this.isChanged ||= chosen !== this.pictureName;
    this.pictureName = chosen;
  }
}

/**
 * @param {Animation} animation
 * @param {number} elapsed
 */
function pictureAt({ pictures, times, loops }, elapsed) {
  const length = times.reduce((sum, time) => sum + time, 0);
  let left = Math.max(loops && length > 0 ? elapsed % length : elapsed, 0);
  for (let i = 0; i < pictures.length; i++) {
    left -= times[i];
    if (left < 0) return pictures[i];
  }
  return pictures.at(-1);
}
