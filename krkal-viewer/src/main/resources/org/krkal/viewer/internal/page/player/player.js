// Shows a game in an element, plays its sounds, and sends it the keyboard and the pointer.
import { Assets } from "./assets.js";
import { make } from "./dom.js";
import { Pictures } from "./draw/pictures.js";
import { Renderer } from "./draw/renderer.js";
import { Keys } from "./keys.js";
import { Notices } from "./notices.js";
import { Pointer } from "./pointer.js";
import { Scene } from "./scene/scene.js";
import { Sound } from "./sound.js";

export class Player {
  scene = new Scene();
  /** @type {import("./connection.js").Status} */
  status = { running: true, alive: true, speed: 1, building: false, problems: [], builds: 0 };
  hasEnded = false;
  isOffline = false;
  /** Whether other things share the page, which then keeps Tab and the function keys. */
  sharesPage = false;
  /** Whether the pointer belongs to a tool, and not to the game. */
  isPointerTaken = false;
  /** Called when a picture has arrived or changed. */
  onPicture = () => {};

  /**
   * @param {HTMLElement} element is filled, so it needs a size of its own
   * @param {import("./connection.js").Connection} connection
   * @param {{warn?: (text: string) => void}} options `warn` hears of missing and damaged assets
   */
  constructor(element, connection, { warn = console.warn } = {}) {
    this.element = element;
    this.assets = new Assets(warn);
    this.pictures = new Pictures(this.assets, () => this.showPictures());
    this.sound = new Sound(this.assets);
    const screen = make("div", { className: "screen" });
    this.renderer = new Renderer(screen, this.scene, this.pictures);
    this.controls = make("div", { className: "controls" });
    element.classList.add("player");
    element.append(screen, this.controls);
    this.notices = new Notices(element, () => this.restart(connection));
    this.keys = new Keys(connection, this);
    new Pointer(connection, this.renderer, () => this.scene.hasStage && !this.isPointerTaken);
    this.mute = this.addButton("Mute", "Turn the sound off or on", () => this.toggleSound());
    this.mute.hidden = true;
    this.listen(connection);
    this.reloadAssets();
  }

  /** Whether the game has neither a stage nor a map. */
  get isBlank() {
    return !this.scene.hasStage && this.scene.map.width * this.scene.map.height === 0;
  }

  /** Whether the page is the game and nothing else. */
  get isAlone() {
    return this.scene.hasStage && !this.sharesPage;
  }

  /** @returns {import("./notices.js").State} */
  get state() {
    if (this.isOffline) return "offline";
    if (this.status.building) return "building";
    if (!this.status.alive) return "crashed";
    if (this.hasEnded) return "ended";
    return this.status.running ? "running" : "paused";
  }

  /**
   * Adds a button to the corner of the game.
   * @param {string} text
   * @param {string} title
   * @param {() => void} action
   */
  addButton(text, title, action) {
    const button = make("button", { title }, text);
    button.onclick = (event) => {
      // After a click, the space bar belongs to the game again.
      if (event.detail > 0) button.blur();
      action();
    };
    this.controls.append(button);
    return button;
  }

  /** @param {import("./connection.js").Connection} connection */
  listen(connection) {
    connection.on("frame", (frame) => this.takeFrame(frame));
    connection.on("status", (status) => this.takeStatus(status));
    connection.on("pictures", () => this.reloadAssets());
    connection.on("console", (lines) => this.notices.showErrors(lines));
    connection.on("history", (lines) => this.notices.showErrors(lines));
    connection.on("offline", () => {
      this.isOffline = true;
      this.showState();
    });
  }

  /** @param {import("./connection.js").Frame} frame */
  takeFrame(frame) {
    const { stage } = frame;
    // A new world may be another program's, whose assets must not be reported as missing.
    if (stage?.whole) this.reloadAssets();
    this.scene.apply(frame, this.status.speed, performance.now());
    this.renderer.schedule();
    this.hasEnded = Boolean(frame.ended);
    this.element.classList.toggle("staged", this.scene.hasStage);
    this.mute.hidden = !this.scene.hasStage;
    this.showState();
    const { music, musicVolume } = this.scene.settings;
    if (music !== this.sound.music || musicVolume !== this.sound.musicVolume) {
      this.sound.setMusic(music, musicVolume);
    }
    stage?.sounds.forEach((effect) => this.sound.play(effect));
    if (stage?.whole) this.keys.pressAgain();
  }

  /** @param {import("./connection.js").Status} status */
  takeStatus(status) {
    if (status.builds !== this.status.builds) this.reloadAssets();
    if (status.building && !this.status.building) this.notices.clearErrors();
    this.status = status;
    this.isOffline = false;
    this.notices.showProblems(status.problems);
    this.showState();
  }

  showState() {
    const { state } = this;
    this.notices.showState(state);
    const isPaused = state !== "running" && state !== "building";
    if (isPaused !== this.sound.isPaused) this.sound.set({ isPaused });
  }

  /** @param {import("./connection.js").Connection} connection */
  restart(connection) {
    this.notices.clearErrors();
    connection.ask("restart");
  }

  toggleSound() {
    this.sound.set({ isMuted: !this.sound.isMuted });
    this.mute.textContent = this.sound.isMuted ? "Unmute" : "Mute";
  }

  async reloadAssets() {
    await this.assets.reload();
    this.pictures.refresh();
    this.sound.setMusic();
  }

  showPictures() {
    this.renderer.redraw();
    this.onPicture();
  }
}
