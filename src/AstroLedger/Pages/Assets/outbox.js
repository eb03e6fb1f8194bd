const STORAGE_PREFIX = "astroledger-outbox:";
const REQUEST_TIMEOUT_MS = 20_000;
const REFUSED_STATUSES = [400, 404, 409, 422];
const SIGNED_OUT_STATUSES = [401, 403];

/** The ids of the sessions for which this device holds readings. */
export function sessionsWithReadingsWaiting() {
  return Object.keys(localStorage)
    .filter(name => name.startsWith(STORAGE_PREFIX))
    .map(name => name.slice(STORAGE_PREFIX.length));
}

/** A page that is served by plain HTTP on a field network has no crypto.randomUUID, so this makes its own. */
function newIdempotencyKey() {
  const words = crypto.getRandomValues(new Uint32Array(4));
  return Array.from(words, word => word.toString(16).padStart(8, "0")).join("");
}

/**
 * One session's readings on their way to the ledger. Each is stored on the device before it is sent, and removed only
 * when the ledger has recorded it. The ledger records a reading's key only once, so sending it twice is harmless.
 *
 * A reading is `{ key, table, cells }`, and also has a `refusal` if the ledger refused it. The outbox raises "change"
 * when its readings or its obstacle may have changed, and "booked" when a reading has been recorded.
 */
export class Outbox extends EventTarget {
  #session;
  #antiforgeryToken;
  #storageKey;
  #isSending = false;

  /** Why the last attempt to send failed: "offline", "signed out", or null if it did not. */
  obstacle = null;

  constructor(session, antiforgeryToken) {
    super();
    this.#session = session;
    this.#antiforgeryToken = antiforgeryToken;
    this.#storageKey = STORAGE_PREFIX + session;
  }

  /** They are read from storage each time, because another tab may be booking too. */
  get readings() {
    return JSON.parse(localStorage.getItem(this.#storageKey) ?? "[]");
  }

  /** A refused reading holds back those after it, because a row's meaning may depend on the row above. */
  get hasReadingToSend() {
    const [first] = this.readings;
    return first !== undefined && !first.refusal;
  }

  /** Adds a reading at the end, or in the place of the refused one that has `replacedKey`. */
  add(reading, replacedKey) {
    const readings = this.readings;
    const replacedIndex = readings.findIndex(waiting => waiting.key === replacedKey);
    const index = replacedIndex < 0 ? readings.length : replacedIndex;
    readings[index] = { ...reading, key: newIdempotencyKey() };
    this.#save(readings);
    this.send();
  }

  remove(key) {
    this.#save(this.readings.filter(waiting => waiting.key !== key));
  }

  /** Sends the readings in their order, until one is not recorded. */
  async send() {
    if (this.#isSending) {
      return;
    }
    this.#isSending = true;
    try {
      let wasRecorded = true;
      while (wasRecorded && this.hasReadingToSend) {
        wasRecorded = await this.#sendReading(this.readings[0]);
      }
    } finally {
      this.#isSending = false;
    }
  }

  /** Gives true if the ledger recorded the reading. */
  async #sendReading(reading) {
    const response = await this.#post(reading).catch(() => null);
    const body = await response?.json().catch(() => null);
    this.obstacle = null;

    // The body is checked as well as the status, because a hotspot's portal answers "200 OK" to anything.
    if (response?.ok && body?.line) {
      this.remove(reading.key);
      this.dispatchEvent(new Event("booked"));
      return true;
    }
    if (REFUSED_STATUSES.includes(response?.status) && body?.detail) {
      this.#markRefused(reading.key, body.detail);
    } else {
      this.obstacle = SIGNED_OUT_STATUSES.includes(response?.status) ? "signed out" : "offline";
      this.dispatchEvent(new Event("change"));
    }
    return false;
  }

  #post({ key, table, cells }) {
    return fetch(`/api/sessions/${this.#session}/readings`, {
      method: "POST",
      headers: { "Content-Type": "application/json", "Idempotency-Key": key, "X-CSRF-Token": this.#antiforgeryToken },
      body: JSON.stringify({ table, cells }),
      redirect: "error",
      signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS),
    });
  }

  #markRefused(key, refusal) {
    this.#save(this.readings.map(waiting => (waiting.key === key ? { ...waiting, refusal } : waiting)));
  }

  #save(readings) {
    if (readings.length > 0) {
      localStorage.setItem(this.#storageKey, JSON.stringify(readings));
    } else {
      localStorage.removeItem(this.#storageKey);
    }
    this.dispatchEvent(new Event("change"));
  }
}
