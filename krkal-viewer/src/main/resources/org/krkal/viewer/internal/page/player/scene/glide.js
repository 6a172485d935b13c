// Numbers that go evenly from what is shown to what the game has made them.

/** @typedef {{start: number, end: number}} Period In the milliseconds of `performance.now`. */

/** @type {Period} */
export const AT_ONCE = { start: 0, end: 0 };

export class Glide {
  period = AT_ONCE;

  /** @param {number[]} values */
  constructor(values) {
    this.from = values;
    this.to = values;
    this.shown = [...values];
  }

  /**
   * @param {number[]} values
   * @param {Period} period
   */
  aim(values, period) {
    this.advance(period.start);
    this.from = [...this.shown];
    this.to = values;
    this.period = period;
  }

  /**
   * Gives whether there is still a way to go.
   * @param {number} now
   */
  advance(now) {
    const { from, to, shown } = this;
    const { start, end } = this.period;
    // The time that a browser gives to a drawing can be before that of an event that it follows.
    const elapsed = Math.max(now - start, 0);
    const share = elapsed >= end - start ? 1 : elapsed / (end - start);
    for (let i = 0; i < to.length; i++) {
      shown[i] = share === 1 ? to[i] : from[i] + (to[i] - from[i]) * share;
    }
    return share < 1;
  }
}
