// Sound effects and looped music.

const MOST_VOICES = 32;
/** More of one effect at a time would only be louder. */
const MOST_VOICES_OF_ONE = 3;
/** An effect whose file takes longer than this to arrive would no longer fit what is seen. */
const LATEST_START_MILLISECONDS = 1000;
const FADE_SECONDS = 0.05;
const LOUDEST = 4;

/** @type {(value: number, least: number, most: number) => number} */
const clamp = (value, least, most) => Math.min(Math.max(Number(value) || 0, least), most);

export class Sound {
  /** @type {{context: AudioContext, effects: GainNode, music: GainNode} | undefined} */
  output;
  /** @type {Map<string, Promise<AudioBuffer | undefined>>} By address. */
  effects = new Map();
  /** @type {AudioBufferSourceNode[]} The effects that are heard, oldest first. */
  voices = [];
  /** @type {{url?: string, source?: AudioBufferSourceNode}} */
  tune = {};
  music = "";
  musicVolume = 1;
  isMuted = false;
  isPaused = false;
  isUnlocked = false;

  /** @param {import("./assets.js").Assets} assets */
  constructor(assets) {
    this.assets = assets;
    // Browsers keep a page silent until a person has done something in it.
    for (const gesture of ["keydown", "pointerdown", "pointerup", "touchend"]) {
      addEventListener(gesture, () => this.unlock(), { capture: true });
    }
    document.addEventListener("visibilitychange", () => this.adjust());
  }

  unlock() {
    this.isUnlocked = true;
    this.output?.context.resume();
  }

  /** @param {{isMuted?: boolean, isPaused?: boolean}} changes */
  set(changes) {
    Object.assign(this, changes);
    this.adjust();
  }

  /** @param {{name: string, volume: number, pan: number}} effect */
  async play({ name, volume, pan }) {
    const asked = performance.now();
    await this.assets.listed;
    const asset = this.assets.find("sound", name);
    if (!asset) return;
    const { context, effects } = this.open();
    const mayBeHeard = this.isUnlocked || context.state === "running";
    if (!this.effects.has(asset.url)) this.effects.set(asset.url, this.decode(name, asset));
    const buffer = await this.effects.get(asset.url);
    if (!buffer || !mayBeHeard || performance.now() - asked > LATEST_START_MILLISECONDS) return;

    const source = new AudioBufferSourceNode(context, { buffer });
    source
      .connect(new GainNode(context, { gain: clamp(volume, 0, LOUDEST) }))
      .connect(new StereoPannerNode(context, { pan: clamp(pan, -1, 1) }))
      .connect(effects);
    source.onended = () => (this.voices = this.voices.filter((voice) => voice !== source));
    const alike = this.voices.filter((voice) => voice.buffer === buffer);
    if (alike.length >= MOST_VOICES_OF_ONE)
      this.voices.splice(this.voices.indexOf(alike[0]), 1)[0].stop();
    if (this.voices.push(source) > MOST_VOICES) this.voices.shift()?.stop();
    source.start();
  }

  /**
   * A tune that is playing already goes on, unless its file has changed.
   * @param {string} name empty for silence
   * @param {number} volume
   */
  async setMusic(name = this.music, volume = this.musicVolume) {
    Object.assign(this, { music: name, musicVolume: volume });
    this.adjust();
    await this.assets.listed;
    if (!this.assets.files) return;
    const asset = this.music ? this.assets.find("sound", this.music) : undefined;
    if (asset?.url === this.tune.url) return;
    this.tune.source?.stop();
    this.tune = { url: asset?.url };
    if (!asset) return;

    // Decoded whole, because an audio element leaves a gap where it loops.
    const { tune } = this;
    const buffer = await this.decode(this.music, asset);
    if (!buffer || tune !== this.tune) return;
    const { context, music } = this.open();
    tune.source = new AudioBufferSourceNode(context, { buffer, loop: true });
    tune.source.connect(music);
    tune.source.start();
  }

  /** Only a game that makes a sound takes the audio device. */
  open() {
    if (!this.output) {
      const context = new AudioContext();
      const effects = new GainNode(context, { gain: this.isMuted ? 0 : 1 });
      const music = new GainNode(context, { gain: 0 });
      effects.connect(context.destination);
      music.connect(context.destination);
      this.output = { context, effects, music };
      this.adjust();
    }
    return this.output;
  }

  adjust() {
    if (!this.output) return;
    const { context, effects, music } = this.output;
    const isQuiet = this.isMuted || this.isPaused || document.hidden;
    const musicGain = isQuiet ? 0 : clamp(this.musicVolume, 0, LOUDEST);
    effects.gain.setTargetAtTime(this.isMuted ? 0 : 1, context.currentTime, FADE_SECONDS);
    music.gain.setTargetAtTime(musicGain, context.currentTime, FADE_SECONDS);
  }

  /**
   * @param {string} name
   * @param {import("./assets.js").Asset} asset
   */
  async decode(name, asset) {
    try {
      const response = await fetch(asset.url);
      return await this.open().context.decodeAudioData(await response.arrayBuffer());
    } catch {
      this.assets.reportDamaged("sound", name, asset);
      return undefined;
    }
  }
}
