// Switches the page between the game alone and the inspector.
import { byId } from "./player/dom.js";

const KEY = "F9";

export class Layout {
  isInspecting = true;
  hasStage = false;

  /**
   * @param {import("./player/player.js").Player} player
   * @param {(isInspecting: boolean) => void} onSwitch
   */
  constructor(player, onSwitch) {
    this.player = player;
    this.onSwitch = onSwitch;
    this.button = player.addButton("Inspector", KEY, () => this.show(!this.isInspecting));
    this.button.hidden = true;
    // Before the player, which leaves alone a key that has been dealt with.
    addEventListener("keydown", (event) => this.takeKey(event), { capture: true });
  }

  /** A game opens alone if it has a stage. */
  follow() {
    document.body.classList.remove("starting");
    if (this.hasStage === this.player.scene.hasStage) return;
    this.hasStage = this.player.scene.hasStage;
    this.button.hidden = byId("hint").hidden = !this.hasStage;
    this.show(!this.hasStage);
  }

  /** The console is out of sight while the game is alone. */
  pointOutWarning() {
    this.button.classList.toggle("warns", !this.isInspecting);
  }

  /** @param {KeyboardEvent} event */
  takeKey(event) {
    if (event.key !== KEY || !this.hasStage) return;
    event.preventDefault();
    if (!event.repeat) this.show(!this.isInspecting);
  }

  /** @param {boolean} isInspecting */
  show(isInspecting) {
    this.isInspecting = this.player.sharesPage = isInspecting;
    document.body.classList.toggle("playing", !isInspecting);
    this.button.textContent = isInspecting ? "Game alone" : "Inspector";
    if (isInspecting) {
      byId("hint").hidden = true;
      this.button.classList.remove("warns");
      byId("console").scrollTop = byId("console").scrollHeight;
      this.player.notices.clearErrors();
    }
    this.onSwitch(isInspecting);
  }
}
