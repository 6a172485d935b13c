// The files that a game has written. Each game has a database of its own in the browser.

const FORMAT_VERSION = 1;
const STORE = "files";

/** Some browsers never answer where storage is refused. */
const PATIENCE_MILLISECONDS = 10_000;

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
function resultOf(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
    setTimeout(reject, PATIENCE_MILLISECONDS);
  });
}

export class StoredFiles {
  /** @type {Map<string, Uint8Array>} by absolute path; these also serve where storage is refused */
  files = new Map();
  /** Tells whether the browser has kept the latest file. */
  lastWrite = Promise.resolve(true);
  /** @type {IDBDatabase | undefined} */
  database;
  hasWarned = false;

  /** @param {() => void} warn */
  constructor(warn) {
    this.warn = warn;
  }

  /**
   * @param {string} identity the game's
   * @param {() => void} warn is called when a file cannot be kept, but not again for the next
   */
  static async open(identity, warn) {
    const stored = new StoredFiles(warn);
    try {
      const opening = indexedDB.open(`krkal:${identity}`, FORMAT_VERSION);
      opening.onupgradeneeded = () => opening.result.createObjectStore(STORE, { keyPath: "path" });
      const database = await resultOf(opening);
      const all = await resultOf(database.transaction(STORE).objectStore(STORE).getAll());
      for (const { path, content } of all) stored.files.set(path, content);
      stored.database = database;
    } catch {
      // The player need not hear of it until the game writes something.
    }
    return stored;
  }

  /**
   * @param {string} path
   * @param {Uint8Array} content
   */
  write(path, content) {
    this.files.set(path, content);
    this.lastWrite = this.store(path, content).then(
      () => true,
      () => false,
    );
    this.lastWrite.then((isKept) => {
      if (!isKept && !this.hasWarned) this.warn();
      this.hasWarned = !isKept;
    });
  }

  /**
   * @param {string} path
   * @param {Uint8Array} content
   */
  store(path, content) {
    return new Promise((resolve, reject) => {
      if (!this.database) return reject(new Error("there is no database"));
      const transaction = this.database.transaction(STORE, "readwrite");
      transaction.oncomplete = resolve;
      transaction.onabort = reject;
      transaction.objectStore(STORE).put({ path, content });
      // Without this, a page that closes right now would lose it.
      transaction.commit();
    });
  }
}
