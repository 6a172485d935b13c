// How the world and the game's screen map to the pixels of the canvas.

const LARGEST_CELL = 72;
const LARGEST_CANVAS = 8192;
const MAP_MARGIN = 24;

/**
 * @typedef {object} View
 * @property {number} width of the canvas
 * @property {number} height
 * @property {number} screenScale pixels of the canvas for each of the game's screen
 * @property {number} worldScale pixels of the canvas for each of the world
 * @property {number} left where the canvas begins in the world, in pixels of the canvas
 * @property {number} top
 */

/** @typedef {{width: number, height: number}} Size */

/**
 * A stage fills the room. A map alone has cells of whole pixels, and may be larger than the room.
 * @param {import("../scene/scene.js").Scene} scene
 * @param {Size} room in CSS pixels
 * @param {number} magnification of a map alone
 * @returns {View}
 */
export function viewOf(scene, room, magnification) {
  const { settings, map } = scene;
  const screen = scene.hasStage
    ? { width: Math.max(settings.width, 1), height: Math.max(settings.height, 1) }
    : { width: map.width * settings.cellSize, height: map.height * settings.cellSize };
  const screenScale = scene.hasStage
    ? Math.min(room.width / screen.width, room.height / screen.height) * devicePixelRatio
    : cellPixels(map, room, magnification) / settings.cellSize;
  const [cameraX, cameraY, zoom] = scene.camera.shown;
  const worldScale = screenScale * Math.max(zoom, 0);
  return {
    width: Math.round(screen.width * screenScale),
    height: Math.round(screen.height * screenScale),
    screenScale,
    worldScale,
    left: cameraX * worldScale,
    top: cameraY * worldScale,
  };
}

/**
 * @param {Size} map
 * @param {Size} room
 * @param {number} magnification
 */
function cellPixels(map, room, magnification) {
  const fitting = Math.min(
    (room.width - MAP_MARGIN) / Math.max(map.width, 1),
    (room.height - MAP_MARGIN) / Math.max(map.height, 1),
    LARGEST_CELL,
  );
  const largest = LARGEST_CANVAS / Math.max(map.width, map.height);
  return Math.max(1, Math.floor(Math.min(fitting * magnification * devicePixelRatio, largest)));
}

/**
 * Whether two objects have the same values.
 * @template {object} T
 * @param {T} a
 * @param {T} b
 */
export function areAlike(a, b) {
  return Object.entries(a).every(([key, value]) =>
    Object.is(b[/** @type {keyof T} */ (key)], value),
  );
}
