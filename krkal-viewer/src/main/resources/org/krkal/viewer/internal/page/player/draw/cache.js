// Keeps what is costly to make, up to a number of pixels. What was used longest ago goes first.

/** Even the smallest thing costs its upkeep. */
const LEAST_PIXELS = 1024;
const SHARE_LEFT_BY_TRIM = 0.75;

/**
 * @template Value
 * @typedef {{value: Value | undefined, pixels: number, lastUse: number}} Entry Its value goes when
 *   it is dropped, so that its holders need not look it up.
 */

/** @template Value */
export class Cache {
  /** @type {Map<string, Entry<Value>>} */
  entries = new Map();
  pixels = 0;
  drawings = 0;

  /**
   * @param {number} mostPixels
   * @param {(value: Value) => void} dispose
   */
  constructor(mostPixels, dispose = () => {}) {
    this.mostPixels = mostPixels;
    this.dispose = dispose;
  }

  /**
   * @param {string} key
   * @param {number} pixels
   * @param {() => Value} create
   */
  get(key, pixels, create) {
    let entry = this.entries.get(key);
    if (!entry) {
      entry = { value: create(), pixels: Math.max(pixels, LEAST_PIXELS), lastUse: 0 };
      this.entries.set(key, entry);
      this.pixels += entry.pixels;
    }
    entry.lastUse = this.drawings;
    return /** @type {Entry<Value> & {value: Value}} */ (entry);
  }

  /** Ends a drawing. What that used stays, so the limit is passed only by what one drawing needs. */
  trim() {
    if (this.pixels > this.mostPixels) {
      for (const [key, entry] of [...this.entries].sort((a, b) => a[1].lastUse - b[1].lastUse)) {
        const isEnough = this.pixels <= this.mostPixels * SHARE_LEFT_BY_TRIM;
        if (isEnough || entry.lastUse === this.drawings) break;
        if (entry.value) this.dispose(entry.value);
        entry.value = undefined;
        this.pixels -= entry.pixels;
        this.entries.delete(key);
      }
    }
    this.drawings++;
  }
}
