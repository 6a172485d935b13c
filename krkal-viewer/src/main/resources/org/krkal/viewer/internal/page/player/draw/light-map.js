// Lights everything flat at once, by blending a coarse picture of the light over the canvas.
import { Area } from "./box.js";
import { offscreenContext, resize } from "./canvases.js";

/**
 * @typedef {import("./lighting.js").Lighting} Lighting
 * @typedef {import("./view.js").View} View
 * @typedef {import("./canvases.js").Context} Context
 */

const SAMPLES_ALONG_LONGER_SIDE = 200;

export class LightMap {
  /** Light up to 1, to multiply by. */
  shade = offscreenContext();
  /** Light above 1, as 1 - 1 / light, since "color-dodge" divides by 1 minus it. */
  glare = offscreenContext();
  /** Where there is any glare, on the canvas. */
  glaring = new Area();
  hasShade = false;
  /** Pixels of the canvas for each sample. */
  step = 1;
  /** @type {{lighting: Lighting, view: View} | undefined} */
  made;

  /**
   * @param {Context} context
   * @param {Lighting} lighting
   * @param {View} view
   * @param {Context} [mask] opaque where the light is to act; its colours are lost
   */
  apply(context, lighting, view, mask) {
    if (this.made?.lighting !== lighting || this.made.view !== view) this.make(lighting, view);
    if (this.hasShade) this.blend(context, this.shade, "multiply", mask);
    if (this.glaring.isEmpty) return;
    context.save();
    context.beginPath();
    context.rect(...this.glaring.rectangle);
    context.clip();
    this.blend(context, this.glare, "color-dodge", mask);
    context.restore();
  }

  /**
   * @param {Context} context
   * @param {Context} samples
   * @param {GlobalCompositeOperation} operation
   * @param {Context} [mask]
   */
  blend(context, { canvas }, operation, mask) {
    const target = mask ?? context;
    target.save();
    target.globalCompositeOperation = mask ? "source-in" : operation;
    target.imageSmoothingEnabled = true;
    target.drawImage(canvas, 0, 0, canvas.width * this.step, canvas.height * this.step);
    target.restore();
    if (!mask) return;
    context.globalCompositeOperation = operation;
    context.drawImage(mask.canvas, 0, 0);
    context.globalCompositeOperation = "source-over";
  }

  /**
   * @param {Lighting} lighting
   * @param {View} view
   */
  make(lighting, view) {
    this.made = { lighting, view };
    const samples = lighting.lamps.length > 0 ? SAMPLES_ALONG_LONGER_SIDE : 1;
    const step = (this.step = Math.ceil(Math.max(view.width, view.height) / samples));
    const [width, height] = [Math.ceil(view.width / step), Math.ceil(view.height / step)];
    const light = sample(lighting, view, step, width, height);
    const [shade, glare] = [new ImageData(width, height), new ImageData(width, height)];
    const [shades, glares] = [shade.data.fill(255), glare.data];
    this.glaring = new Area();
    this.hasShade = false;
    for (let index = 0; index < width * height; index++) {
      let isGlaring = false;
      for (let at = index * 4; at < index * 4 + 3; at++) {
        if (light[at] < 1) {
          shades[at] = light[at] * 255;
          this.hasShade = true;
        } else if (light[at] > 1) {
          glares[at] = 255 - 255 / light[at];
          isGlaring = true;
        }
      }
      glares[index * 4 + 3] = 255;
      if (!isGlaring) continue;
      const [left, top] = [((index % width) - 1) * step, (Math.floor(index / width) - 1) * step];
      this.glaring.include({ left, top, right: left + 3 * step, bottom: top + 3 * step });
    }
    resize(this.shade, width, height);
    this.shade.putImageData(shade, 0, 0);
    resize(this.glare, width, height);
    this.glare.putImageData(glare, 0, 0);
  }
}

/**
 * The part of the canvas that a lamp can change, with the blur of the light map.
 * @param {import("./lighting.js").Lamp} lamp
 * @param {View} view
 */
export function areaLitBy(lamp, view) {
  const blur = 2 * Math.ceil(Math.max(view.width, view.height) / SAMPLES_ALONG_LONGER_SIDE);
  const reach = lamp.reach * view.worldScale + blur;
  const [x, y] = [lamp.x * view.worldScale - view.left, lamp.y * view.worldScale - view.top];
  return Area.within(view, x, y, reach, reach);
}

/**
 * The light in the middle of each square of a grid, laid out as the pixels of an image are.
 * @param {Lighting} lighting
 * @param {View} view
 * @param {number} step
 * @param {number} width
 * @param {number} height
 */
function sample({ ambient, sun, lamps }, view, step, width, height) {
  const light = new Float32Array(width * height * 4);
  for (let channel = 0; channel < 3; channel++) {
    const even = ambient[channel] + sun[channel];
    for (let at = channel; at < light.length; at += 4) light[at] = even;
  }
  for (const lamp of lamps) {
    const [red, green, blue] = lamp.colour;
    const x = (lamp.x * view.worldScale - view.left) / step - 0.5;
    const y = (lamp.y * view.worldScale - view.top) / step - 0.5;
    const radius = (lamp.radius * view.worldScale) / step;
    const [left, right] = [Math.max(Math.ceil(x - radius), 0), Math.min(x + radius, width)];
    const [top, bottom] = [Math.max(Math.ceil(y - radius), 0), Math.min(y + radius, height)];
    for (let row = top; row < bottom; row++) {
      for (let column = left; column < right; column++) {
        const strength = 1 - ((column - x) ** 2 + (row - y) ** 2) / (radius * radius);
        if (strength <= 0) continue;
        const at = (row * width + column) * 4;
        light[at] += red * strength;
        light[at + 1] += green * strength;
        light[at + 2] += blue * strength;
      }
    }
  }
  return light;
}
