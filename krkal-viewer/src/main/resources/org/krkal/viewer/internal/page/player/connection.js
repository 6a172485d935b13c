// What the player needs of whatever runs the game. This file holds only types.

/**
 * @typedef {object} Connection
 * @property {(...words: (string | number)[]) => Promise<any>} ask Gives a command, after all those
 *   before it. The reply has an `error` if it failed. The player asks `key`, `pointer` and `restart`.
 * @property {<Type extends keyof Events>(type: Type, take: (content: Events[Type]) => void) => void} on
 */

/**
 * @typedef {object} Events Only `frame` is required, and the first must be whole.
 * @property {Frame} frame
 * @property {Status} status
 * @property {Line[]} console new lines
 * @property {Line[]} history all lines so far
 * @property {unknown} pictures an asset has changed
 * @property {unknown} offline the game cannot be reached, until the next `status`
 */

/**
 * @typedef {{running: boolean, alive: boolean, speed: number, building: boolean, problems: Line[],
 *   builds: number}} Status
 * @typedef {{kind: string, text: string, code?: string, file?: string, line?: number,
 *   source?: string, stack?: string}} Line
 * @typedef {{turn: number, time: number, ended: number, map: MapChanges, stage?: StageChanges}} Frame
 */

/**
 * @typedef {{type: string, image: string}} Look The class and the picture of an object of the map.
 * @typedef {{whole: number, width: number, height: number, looks: Look[], removed: number[],
 *   objects: number[]}} MapChanges Each object is five numbers: id, x, y, z and look.
 */

/**
 * @typedef {object} StageChanges
 * @property {number} whole whether to forget everything first
 * @property {Partial<import("./scene/scene.js").Settings>} settings
 * @property {number[]} removed
 * @property {(Partial<import("./scene/figure.js").Figure> & {id: number})[]} figures
 * @property {{name: string, volume: number, pan: number}[]} sounds
 */

export {};
