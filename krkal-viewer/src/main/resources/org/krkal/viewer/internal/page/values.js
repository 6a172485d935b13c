// One value, shown or as the field that edits it.
import { make } from "./player/dom.js";

/**
 * @typedef {import("./project.js").Name} Name
 * @typedef {object} Slot Where a value is held.
 * @property {string} type as source writes it
 * @property {Name} [base] the class or enum in that type
 * @property {boolean} [isCheckbox]
 * @property {string} key tells arrays apart, to keep them open
 * @property {(indexes: number[], kind: string, value?: string | number) => void} [edit]
 */

export class Values {
  /** @type {Set<string>} */
  openArrays = new Set();

  /**
   * @param {import("./project.js").Project} project
   * @param {(id: number) => void} follow
   */
  constructor(project, follow) {
    this.project = project;
    this.follow = follow;
  }

  /** @param {{id: number, type: string, lives: number}} object */
  reference(object) {
    const text = `${this.project.label(object.type)} #${object.id}${object.lives ? "" : " (dead)"}`;
    return make("button", { className: "link", onclick: () => this.follow(object.id) }, text);
  }

  /**
   * @param {any} value
   * @param {Slot} slot
   * @returns {HTMLElement}
   */
  field(value, slot) {
    if (slot.type.endsWith("[]") || value?.elements) return this.array(value, slot);
    if (!slot.edit)
      return value?.id ? this.reference(value) : make("span", {}, this.text(value, slot));
    /** @type {(kind: string, text?: string | number) => void} */
    const set = (kind, text) => slot.edit?.([], kind, text);
    if (slot.base?.flavour === "flags") return this.flags(value, slot.base, set);
    if (slot.base?.flavour) return this.choice(value, slot.base, set);
    if (slot.isCheckbox) return checkbox(value !== 0, (isOn) => set("int", Number(isOn)));
    switch (slot.type.split(" ").at(-1)) {
      case "int":
        return input("number", value, (text) => set("int", text));
      case "char":
        return input("text", String.fromCharCode(value), (text) =>
          set("int", text.charCodeAt(0) || 0),
        );
      case "double":
        return input("text", value.real, (text) => set("real", text));
      case "string":
        return input("text", value?.text ?? "", (text) => set("text", text));
      case "name":
        return input("text", value ? this.text(value, slot) : "", (text) =>
          text ? set("name", this.project.name(text).ksid) : set("null"),
        );
      default: {
        const id = input("number", value?.id ?? 0, (text) => set("object", text));
        id.title = "The number of an object; 0 is null";
        return make("div", { className: "references" }, id, value ? this.reference(value) : "null");
      }
    }
  }

  /**
   * @param {any} value
   * @param {Slot} slot
   */
  text(value, slot) {
    if (value === null) return "null";
    if (value.name) return this.project.name(value.name).name;
    if (value.text !== undefined) return JSON.stringify(value.text);
    if (slot.type === "char") return `'${String.fromCharCode(value)}'`;
    const isFlags = slot.base?.flavour === "flags";
    const members = (slot.base?.flavour ? this.project.choices(slot.base) : []).filter(
      (member) =>
        member.value === value ||
        (isFlags && member.value !== 0 && (value & member.value) === member.value),
    );
    return (
      members.map((member) => this.project.label(member.name)).join(" | ") ||
      String(value.real ?? value)
    );
  }

  /**
   * @param {any} value
   * @param {Slot} slot
   */
  array(value, slot) {
    const details = make(
      "details",
      { open: this.openArrays.has(slot.key) },
      make("summary", {}, value ? `${value.count} elements` : "null"),
    );
    const fill = () => {
      if (slot.edit)
        details.append(
          row(
            "count",
            input("number", value?.count ?? 0, (text) => slot.edit?.([], "count", text)),
          ),
        );
      /** @type {any[]} */
      const elements = value?.elements ?? [];
      elements.forEach((element, index) =>
        details.append(row(String(index), this.field(element, elementOf(slot, index)))),
      );
      if (value?.count > elements.length)
        details.append(`and ${value.count - elements.length} more`);
    };
    if (details.open) fill();
    details.ontoggle = () => {
      if (details.open && details.childNodes.length === 1) fill();
      if (details.open) this.openArrays.add(slot.key);
      else this.openArrays.delete(slot.key);
    };
    return details;
  }

  /**
   * @param {any} value
   * @param {Name} enumeration
   * @param {(kind: string, text?: string | number) => void} set
   */
  choice(value, enumeration, set) {
    const ofNames = enumeration.flavour === "names";
    const current = String(ofNames ? (value?.name ?? "") : value);
    const options = this.project
      .choices(enumeration)
      .map((member) =>
        make(
          "option",
          { value: ofNames ? member.ksid : String(member.value) },
          this.project.label(member.name),
        ),
      );
    if (!options.some((option) => option.value === current)) {
      options.unshift(
        make("option", { value: current }, current ? this.project.label(current) : "null"),
      );
    }
    const select = make(
      "select",
      { onchange: () => set(ofNames ? "name" : "int", select.value) },
      ...options,
    );
    select.value = current;
    return select;
  }

  /**
   * @param {number} value
   * @param {Name} enumeration
   * @param {(kind: string, text?: string | number) => void} set
   */
  flags(value, enumeration, set) {
    const boxes = this.project
      .choices(enumeration)
      .filter((member) => member.value !== 0)
      .map(({ name, value: bits }) =>
        make(
          "label",
          {},
          checkbox((value & bits) === bits, (isOn) =>
            set("int", isOn ? value | bits : value & ~bits),
          ),
          this.project.label(name),
        ),
      );
    return make("div", { className: "flags" }, ...boxes);
  }
}

/**
 * @param {Slot} array
 * @param {number} index
 * @returns {Slot}
 */
function elementOf(array, index) {
  const { edit } = array;
  return {
    ...array,
    type: array.type.replace(/\[\]$/, ""),
    key: `${array.key}/${index}`,
    edit: edit && ((indexes, kind, value) => edit([index, ...indexes], kind, value)),
  };
}

/**
 * @param {string} label
 * @param {HTMLElement} field
 */
export function row(label, field, title = "") {
  field.ariaLabel ??= field.matches("input, select") ? label : null;
  return make(
    "div",
    { className: "row", title },
    make("span", { className: "quiet" }, label),
    field,
  );
}

/**
 * @param {string} type
 * @param {string | number} value
 * @param {(text: string) => void} changed
 */
function input(type, value, changed) {
  const field = make("input", { type, value: String(value), onchange: () => changed(field.value) });
  return field;
}

/**
 * @param {boolean} checked
 * @param {(isOn: boolean) => void} changed
 */
function checkbox(checked, changed) {
  const box = make("input", { type: "checkbox", checked, onchange: () => changed(box.checked) });
  return box;
}
