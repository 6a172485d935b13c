// Decides when what a frame brings is to be reached on the screen.
//
// Frames arrive unevenly, so each is due one interval after the one before, however early it came.
// A late one puts the whole schedule back, which leaves room for the next late one, and that room
// is given up again slowly.

const MOST_ROOM_MILLISECONDS = 60;
const ROOM_KEPT = 0.97;
/** A frame that takes this many times as long as it should follows a pause. */
const PAUSE = 5;
const WEIGHT_OF_LATEST = 0.1;
/** Up to here, a game counts as keeping time. */
const TOLERATED_SLOWNESS = 1.15;

export class Pace {
  lastArrival = -Infinity;
  lastEnd = -Infinity;
  /** How many times longer than they should the turns have taken of late. */
  slowness = 1;

  /**
   * @param {number} now when the frame arrived
   * @param {number} milliseconds how long its turns should have taken
   * @returns {import("./glide.js").Period}
   */
  periodOf(now, milliseconds) {
    const slowness = (now - this.lastArrival) / milliseconds;
    if (slowness < PAUSE) this.slowness += (slowness - this.slowness) * WEIGHT_OF_LATEST;
    const interval = milliseconds * (this.slowness > TOLERATED_SLOWNESS ? this.slowness : 1);
    const room = Math.min(Math.max(this.lastEnd - now, 0) * ROOM_KEPT, MOST_ROOM_MILLISECONDS);
    this.lastArrival = now;
    this.lastEnd = now + room + interval;
    return { start: now, end: this.lastEnd };
  }
}
