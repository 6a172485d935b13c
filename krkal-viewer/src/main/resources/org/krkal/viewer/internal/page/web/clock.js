// Says when a game's turns are due in real time.

/** A game that is further behind goes on from there, and does not rush through what it missed. */
const LONGEST_LAG_MILLISECONDS = 200;

export class Clock {
  /** @type {number | undefined} */
  lastTime;
  owedMilliseconds = 0;

  /**
   * @param {number} now in milliseconds
   * @param {number} turnMilliseconds
   * @returns {number} how many turns to run
   */
  tick(now, turnMilliseconds) {
    this.owedMilliseconds += Math.min(now - (this.lastTime ?? now), LONGEST_LAG_MILLISECONDS);
    this.lastTime = now;
    const turns = Math.floor(this.owedMilliseconds / turnMilliseconds);
    this.owedMilliseconds -= turns * turnMilliseconds;
    return turns;
  }

  /** The time until the next tick does not count. */
  rest() {
    this.lastTime = undefined;
  }
}
