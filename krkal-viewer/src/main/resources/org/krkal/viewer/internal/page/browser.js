// The object browser: the static variables, one object, or a list of all objects.
import { byId, make } from "./player/dom.js";
import { placeOf } from "./places.js";
import { ask, command } from "./server.js";
import { row, Values } from "./values.js";

/**
 * @typedef {import("./project.js").Item} Item
 * @typedef {{method: string, queue: number, due: number, arguments: Record<string, any>}} Message
 * @typedef {{self: any, variables: Record<string, any>, messages: Message[], messageCount: number}} Inspected
 */

export const STATICS = 0;
export const ALL_OBJECTS = -1;

const QUEUES = ["message", "end", "nextturn", "nextend", "timed"];

export class Browser {
  panel = byId("browser");
  shown = "";
  isPressed = false;
  /** @type {import("./places.js").Place[]} Those that the shown object names. */
  places = [];

  /**
   * @param {import("./project.js").Project} project
   * @param {number} subject an object's id, STATICS or ALL_OBJECTS
   * @param {(id: number) => void} follow
   * @param {import("./tools.js").Tools} tools
   */
  constructor(project, subject, follow, tools) {
    this.tools = tools;
    this.project = project;
    this.subject = subject;
    this.values = new Values(project, follow);
    this.panel.onpointerdown = () => (this.isPressed = true);
    document.onpointerup = () => {
      this.isPressed = false;
    };
  }

  /** Nothing is replaced under a person's fingers, unless `force`. */
  async refresh(force = false) {
    const { subject } = this;
    const reply = await (subject === ALL_OBJECTS ? ask("census") : ask("inspect", subject));
    const content = JSON.stringify(reply.object ?? reply.census ?? reply.error);
    const isInUse =
      this.isPressed ||
      this.tools.picking?.from ||
      this.panel.querySelector("input:focus, select:focus");
    if (subject !== this.subject || (!force && (isInUse || content === this.shown))) return;
    this.shown = content;
    this.places = [];
    if (reply.error) this.panel.replaceChildren(make("p", { className: "quiet" }, reply.error));
    else
      this.panel.replaceChildren(
        ...(reply.census ? this.census(reply.census) : this.object(reply.object)),
      );
    this.tools.marks.set({ places: this.places });
  }

  /** @param {{type: string, count: number, first: any[]}[]} classes */
  census(classes) {
    return classes.flatMap(({ type, count, first }) => [
      make("h2", {}, `${this.project.label(type)} (${count})`),
      make(
        "div",
        { className: "references" },
        ...first.map((object) => this.values.reference(object)),
      ),
    ]);
  }

  /** @param {Inspected} object */
  object(object) {
    const { project } = this;
    const { self } = object;
    const parts = self
      ? [
          make("h3", {}, `${project.label(self.type)} #${self.id}${self.lives ? "" : " (dead)"}`),
          make("p", { className: "quiet" }, project.comment(self.type)),
          ...this.items(project.itemsOfClass(self.type), undefined, object),
        ]
      : this.statics(object);
    return [
      ...parts,
      make("h2", {}, `Pending messages (${object.messageCount})`),
      ...object.messages.map((message) => this.message(message)),
    ];
  }

  /** @param {Inspected} statics */
  statics(statics) {
    const { project } = this;
    const items = project
      .staticItems()
      .toSorted((a, b) => Number(project.isLibrary(a)) - Number(project.isLibrary(b)));
    return [...new Set(items.map((item) => item.class))].flatMap((owner) => {
      const rows = this.items(
        items.filter((item) => item.class === owner),
        undefined,
        statics,
      );
      return rows.length > 0 ? [make("h2", {}, project.label(owner)), ...rows] : [];
    });
  }

  /**
   * @param {Item[]} items
   * @param {string | undefined} group
   * @param {Inspected} object
   * @returns {HTMLElement[]}
   */
  items(items, group, object) {
    // A redefinition stays in the group of the item that it hides.
    const groupOf = (/** @type {Item} */ item) =>
      item.group ?? this.project.items(item.name)[0].group;
    const others = items.filter((item) => groupOf(item) !== group);
    const here = new Map(
      items.filter((item) => groupOf(item) === group).map((item) => [item.name, item]),
    );
    return [...here.values()].flatMap(
      /** @returns {HTMLElement[]} */ (item) => {
        const { kind, ksid } = this.project.name(item.name);
        if (kind === "control") return [this.control(item)];
        if (kind === "group") {
          const inner = this.items(others, item.name, object);
          const legend = make(
            "legend",
            { title: this.project.comment(ksid) },
            this.project.label(ksid),
          );
          const members = others.filter((other) => groupOf(other) === item.name);
          const picker = this.picker(item, members, object);
          return inner.length > 0 ? [make("fieldset", {}, legend, ...inner, ...picker)] : [];
        }
        const isHidden = this.project.isLibrary(item) && item.visibility === "private";
        return ksid in object.variables && !isHidden
          ? [this.variable(item, object.variables[ksid])]
          : [];
      },
    );
  }

  /**
   * Marks the place that a group stands for, if any, and gives the button that picks another.
   * @param {Item} group
   * @param {Item[]} members
   * @param {Inspected} object
   */
  picker(group, members, object) {
    const { project, subject } = this;
    const place = placeOf(project, group, members, object.variables);
    if (!place) return [];
    this.places.push(place);
    const isEditable = place.variables.every(({ ksid }) =>
      members.some((item) => project.name(item.name).ksid === ksid && project.isEditable(item)),
    );
    /** @param {number[]} values */
    const take = async (values) => {
      const changes = place.variables.map(({ ksid, isInt }, index) =>
        command("set", subject, ksid, 0, isInt ? "int" : "real", values[index]),
      );
      await Promise.all(changes);
      await this.refresh(true);
    };
    const onclick = () => this.tools.pick(place, take);
    const title = `Pick ${place.label}`;
    return isEditable
      ? [make("button", { className: "action", title, onclick }, "Pick on the map")]
      : [];
  }

  /**
   * @param {Item} item
   * @param {any} value
   */
  variable(item, value) {
    const { project } = this;
    const { ksid, type = "", typeName } = project.name(item.name);
    /** @type {import("./values.js").Slot["edit"]} */
    const edit = (indexes, kind, text = "") =>
      this.act("set", this.subject, ksid, indexes.length, ...indexes, kind, text);
    const field = this.values.field(value, {
      type,
      base: typeName ? project.name(typeName) : undefined,
      isCheckbox: /[$@.]Bool$/.test(project.attribute(item, "EditMode")?.name ?? ""),
      key: ksid,
      edit: project.isEditable(item) ? edit : undefined,
    });
    return row(project.label(ksid), field, project.comment(ksid));
  }

  /**
   * A button calls its OnAction, and gives its Parameter to that method's first int parameter.
   * @param {Item} item
   */
  control(item) {
    const { project } = this;
    if (item.variety === "separator") return make("hr");
    const method = project.name(project.attribute(item, "OnAction")?.name ?? "");
    const number = project.attribute(item, "Parameter");
    const parameter = project
      .items(method.name)
      .flatMap((body) => body.parameters ?? [])
      .find((each) => each.type === "int");
    const argument =
      number === undefined || !parameter?.name
        ? []
        : [project.name(parameter.name).ksid, "int", number];
    const receiver = method.kind.startsWith("static") ? STATICS : this.subject;
    const onclick = () => this.act("call", receiver, method.ksid, ...argument);
    return make(
      "button",
      {
        className: "action",
        title: project.comment(item.name),
        disabled: method.name === "",
        onclick,
      },
      project.label(item.name),
    );
  }

  /** @param {Message} message */
  message({ method, queue, due, arguments: given }) {
    const when = QUEUES[queue] === "timed" ? `at ${(due / 1000).toFixed(2)} s` : QUEUES[queue];
    const rows = Object.entries(given).map(([name, value]) =>
      row(
        this.project.label(name),
        this.values.field(value, { type: "", key: `${method}/${name}` }),
      ),
    );
    return make(
      "fieldset",
      {},
      make("legend", {}, `${this.project.label(method)} · ${when}`),
      ...rows,
    );
  }

  /** @param {(string | number)[]} words */
  async act(...words) {
    await command(...words);
    await this.refresh(true);
  }
}
