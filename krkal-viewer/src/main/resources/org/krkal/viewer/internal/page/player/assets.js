// The game's pictures and sounds, by name, as assets.json lists them.

/** For each kind, the extensions that a name may leave out, in the order in which they are tried. */
const EXTENSIONS = {
  picture: ["svg", "png", "webp", "jpg", "jpeg", "gif", "avif"],
  sound: ["wav", "mp3", "ogg", "oga", "opus", "m4a", "aac", "flac", "weba", "webm"],
};

const USUAL_FORMATS = { picture: "PNG, SVG, JPEG, WebP or GIF", sound: "WAV, MP3, Ogg or FLAC" };

/**
 * @typedef {keyof typeof EXTENSIONS} Kind
 * @typedef {{stem: string, extension: string, url: string}} Asset Its `url` changes when it does.
 */

/** @param {string} name */
const withoutFolders = (name) => name.split(/[/\\]/).at(-1) ?? "";

export class Assets {
  /** @type {Map<string, Asset> | undefined} Undefined while the listing is on its way. */
  files;
  /** @type {Promise<void>} */
  listed = Promise.resolve();
  /** @type {Set<string>} */
  reported = new Set();

  /** @param {(text: string) => void} warn */
  constructor(warn) {
    this.warn = warn;
  }

  /** Reads the listing anew. */
  reload() {
    this.files = undefined;
    const listed = this.listed.then(readListing).then((files) => {
      if (this.listed === listed) this.files = files;
    });
    this.listed = listed;
    return listed;
  }

  /**
   * Reports an asset that is missing.
   * @param {Kind} kind
   * @param {string} name
   */
  find(kind, name) {
    const bare = withoutFolders(name);
    const found = this.locate(kind, bare);
    const subject = `${kind} "${bare}"`;
    if (found) {
      this.reported.delete(subject);
    } else if (this.files) {
      const advice = `put a ${USUAL_FORMATS[kind]} file of that name in or below the project's folder`;
      this.report(subject, `cannot find the ${subject}; ${advice}`);
    }
    return found;
  }

  /**
   * @param {Kind} kind
   * @param {string} name
   */
  locate(kind, name) {
    const key = withoutFolders(name).normalize("NFC").toLowerCase();
    return [key, ...EXTENSIONS[kind].map((extension) => `${key}.${extension}`)]
      .map((candidate) => this.files?.get(candidate))
      .find((asset) => asset && EXTENSIONS[kind].includes(asset.extension));
  }

  /**
   * @param {Kind} kind
   * @param {string} name
   * @param {Asset} asset
   */
  reportDamaged(kind, name, asset) {
    const fault = "is damaged, or in a format that this browser does not know";
    this.report(asset.url, `the ${kind} "${withoutFolders(name)}" ${fault}`);
  }

  /**
   * @param {string} subject is reported only once
   * @param {string} text
   */
  report(subject, text) {
    if (!this.reported.has(subject)) this.warn(text);
    this.reported.add(subject);
  }
}

/** @returns {Promise<Map<string, Asset>>} */
async function readListing() {
  const listing = await fetch("assets.json", { cache: "no-cache" })
    .then((response) => response.json())
    .catch(() => ({ files: {} }));
  return new Map(
    Object.entries(listing.files).map(([name, stamp]) => {
      const dot = name.lastIndexOf(".");
      const url = `assets/${encodeURIComponent(name)}?${stamp}`;
      return [name, { stem: name.slice(0, dot), extension: name.slice(dot + 1), url }];
    }),
  );
}
