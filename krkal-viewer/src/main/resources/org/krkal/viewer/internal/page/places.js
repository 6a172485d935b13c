// The groups of variables that stand for a point, a cell, or an area of either.

/**
 * @typedef {import("./player/scene/map.js").Point} Point
 * @typedef {object} Place
 * @property {string} label
 * @property {boolean} isInCells
 * @property {{ksid: string, isInt: boolean}[]} variables x and y, and those of an area's far corner
 * @property {number[]} values of the variables
 */

const VARIETY = /^(point|cell|area|cellarea)([23])D$/;

/**
 * Nothing, unless the group is of such a kind and has the numbers for it.
 * @param {import("./project.js").Project} project
 * @param {import("./project.js").Item} group
 * @param {import("./project.js").Item[]} members
 * @param {Record<string, any>} held the values of the object's variables
 * @returns {Place | undefined}
 */
export function placeOf(project, group, members, held) {
  const variety = project.items(group.name).find((item) => item.variety)?.variety;
  const [, kind, dimensions] = VARIETY.exec(variety ?? "") ?? [];
  if (!kind) return undefined;
  const numbers = [...new Set(members.map((member) => project.name(member.name)))].filter(
    ({ ksid, type }) => ksid in held && ["int", "char", "double"].includes(type ?? ""),
  );
  // The map is flat, so a z is left as it is.
  const far = Number(dimensions);
  const indexes = kind.endsWith("area") ? [0, 1, far, far + 1] : [0, 1];
  if (indexes.some((index) => index >= numbers.length)) return undefined;
  const chosen = indexes.map((index) => numbers[index]);
  return {
    label: project.label(group.name),
    isInCells: kind.startsWith("cell"),
    variables: chosen.map(({ ksid, type }) => ({ ksid, isInt: type !== "double" })),
    values: chosen.map(({ ksid }) => Number(held[ksid].real ?? held[ksid])),
  };
}

/**
 * The values that a place takes from a drag. A point or a cell is where it ends.
 * @param {Place} place
 * @param {Point} from
 * @param {Point} to
 */
export function valuesOf({ variables }, from, to) {
  const corners = [Math.min, Math.max].flatMap((pick) => [pick(from.x, to.x), pick(from.y, to.y)]);
  return (variables.length > 2 ? corners : [to.x, to.y]).map((value, index) =>
    variables[index].isInt ? Math.round(value) : Math.round(value * 100) / 100,
  );
}
