// Loads each picture when it is first wanted, with its companions, and again when a file changes.
import { loadPicture, tileOf } from "./picture.js";

/**
 * @typedef {import("./picture.js").Picture} Picture
 * @typedef {import("../assets.js").Asset} Asset
 * @typedef {object} Slot
 * @property {string} [urls] of the files that it has or awaits
 * @property {Picture | null} [picture] null if there is none, and undefined until that is known
 */

const COMPANIONS = /** @type {const} */ (["normals", "heights", "glow"]);

export class Pictures {
  /** @type {Map<string, Slot>} */
  slots = new Map([["", { urls: "", picture: null }]]);
  /** @type {Map<string, Picture>} */
  tiles = new Map();
  /** @type {WeakSet<object>} */
  awaitedAnimations = new WeakSet();

  /**
   * @param {import("../assets.js").Assets} assets
   * @param {() => void} onChange
   */
  constructor(assets, onChange) {
    this.assets = assets;
    this.onChange = onChange;
  }

  /**
   * Null if there is no such picture, and undefined while it is on its way.
   * @param {string} name
   * @param {string} type names the tile that stands in for a missing one
   */
  get(name, type = "") {
    let slot = this.slots.get(name);
    if (!slot) {
      slot = {};
      this.slots.set(name, slot);
      this.load(name, slot);
    }
    if (slot.picture !== null || type === "") return slot.picture;
    if (!this.tiles.has(type)) this.tiles.set(type, tileOf(type));
    return this.tiles.get(type);
  }

  /** @param {{pictures: string[]}} animation whose pictures are wanted soon */
  expect(animation) {
    if (this.awaitedAnimations.has(animation)) return;
    this.awaitedAnimations.add(animation);
    animation.pictures.forEach((name) => this.get(name));
  }

  /** Follows a new listing. What no longer exists is reported only if it is wanted again. */
  refresh() {
    if (!this.assets.files) return;
    for (const [name, slot] of this.slots) {
      if (name === "") continue;
      if (this.assets.locate("picture", name)) this.load(name, slot);
      else this.slots.delete(name);
    }
    this.onChange();
  }

  /**
   * @param {string} name
   * @param {Slot} slot
   */
  async load(name, slot) {
    if (!this.assets.files) return;
    const main = this.assets.find("picture", name);
    const others = COMPANIONS.map(
      (role) => main && this.assets.locate("picture", `${main.stem}.${role}`),
    );
    const urls = [main, ...others].map((asset) => asset?.url).join();
    if (urls === slot.urls) return;
    slot.urls = urls;
    if (!main) {
      slot.picture = null;
      return;
    }
    const [picture, normals, heights, glow] = await Promise.all([
      this.read(name, main, false),
      ...others.map((asset) => asset && this.read(asset.stem, asset, true)),
    ]);
    if (urls !== slot.urls) return;
    const companions = (normals ?? heights ?? glow) && { normals, heights, glow };
    slot.picture = picture ? { ...picture, key: urls, companions } : null;
    this.onChange();
  }

  /**
   * @param {string} name
   * @param {Asset} asset
   * @param {boolean} isCompanion
   */
  read(name, asset, isCompanion) {
    return loadPicture(asset, isCompanion).catch(() => {
      this.assets.reportDamaged("picture", name, asset);
      return undefined;
    });
  }
}
