// What the project declares, from its types file.

/**
 * @typedef {Record<string, any>} Attributes
 * @typedef {{name: string, ksid: string, kind: string, type?: string, typeName?: string, value?: any,
 *   flavour?: string, parents?: string[], documentation?: string, attributes?: Attributes}} Name
 * @typedef {{name: string, class: string, position: {file: number}, group?: string, variety?: string,
 *   visibility?: string, parameters?: {name?: string, type: string}[], attributes?: Attributes}} Item
 * @typedef {{project: string, files: {library?: boolean}[], names: Name[], items: Item[],
 *   classes: {name: string, items: number[]}[]}} Types
 */

const EDITABLE_FLAG = 8;

export class Project {
  /** @param {Types} types */
  constructor(types) {
    this.types = types;
    /** @type {Map<string, Name>} */
    this.names = new Map();
    for (const name of types.names) this.names.set(name.name, name).set(name.ksid, name);
    /** @type {Map<string, Item[]>} */
    this.itemsByName = new Map();
    for (const item of types.items)
      this.itemsByName.set(item.name, [...this.items(item.name), item]);
  }

  /**
   * A name by either spelling. One that was made while the game ran has only its spelling.
   * @param {string} spelling
   * @returns {Name}
   */
  name(spelling) {
    return this.names.get(spelling) ?? { name: spelling, ksid: spelling, kind: "void name" };
  }

  /** @param {string} name */
  items(name) {
    return this.itemsByName.get(name) ?? [];
  }

  /** @param {string} spelling */
  label(spelling) {
    const name = this.name(spelling);
    return String(
      name.attributes?.UserName ??
        name.name
          .replace(/\$[0-9A-F_]{19}/g, "")
          .split(/[$@.]/)
          .at(-1),
    );
  }

  /** @param {string} spelling */
  comment(spelling) {
    const name = this.name(spelling);
    return String(name.attributes?.Comment ?? name.documentation ?? "");
  }

  /**
   * An attribute of an item, of its name, or of another definition of that name.
   * @param {Item} item
   * @param {string} key
   */
  attribute(item, key) {
    const holders = [item, this.name(item.name), ...this.items(item.name)];
    return holders.map((holder) => holder.attributes?.[key]).find((value) => value !== undefined);
  }

  /**
   * @param {Item} item
   * @returns {boolean}
   */
  isEditable(item) {
    const isMarked =
      this.attribute(item, "Editable") || this.attribute(item, "VarFlag") & EDITABLE_FLAG;
    const group = this.items(item.group ?? "").find(
      (other) => other.class === item.class && other.group !== item.name,
    );
    return Boolean(isMarked) || (group !== undefined && this.isEditable(group));
  }

  /** @param {string} className */
  itemsOfClass(className) {
    const found = this.types.classes.find((each) => each.name === this.name(className).name);
    return (found?.items ?? []).toSorted((a, b) => a - b).map((index) => this.types.items[index]);
  }

  /** The static variables, with the groups and the controls that work without an object. */
  staticItems() {
    const isStatic = (/** @type {string} */ name) => this.name(name).kind.startsWith("static");
    return this.types.items.filter(
      (item) =>
        this.name(item.name).kind === "group" ||
        isStatic(this.attribute(item, "OnAction")?.name ?? item.name),
    );
  }

  /** @param {Item} item */
  isLibrary(item) {
    return Boolean(this.types.files[item.position.file].library);
  }

  /**
   * The values that an enum offers.
   * @param {Name} enumeration
   */
  choices(enumeration) {
    if (enumeration.flavour !== "names") {
      return this.types.names.filter(
        (name) => name.value !== undefined && name.ksid.startsWith(`${enumeration.ksid}__M_`),
      );
    }
    const found = new Set([enumeration]);
    for (const parent of found) {
      for (const name of this.types.names) if (name.parents?.includes(parent.name)) found.add(name);
    }
    return [...found].slice(1);
  }
}
