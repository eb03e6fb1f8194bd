// Readings on their way to the ledger. Each is stored on the device before it is sent, under a key of its own, and is
// taken out only when the ledger has answered for it. The ledger records a key once, so sending twice is harmless.
const PREFIX = "astroledger-outbox:";
const PATIENCE_MS = 20_000;

export function sessionsWithReadingsWaiting() {
  return Object.keys(localStorage).filter(name => name.startsWith(PREFIX)).map(name => name.slice(PREFIX.length));
}

// Not crypto.randomUUID, which a page served by plain HTTP on a field network does not have.
function newKey() {
  return [...crypto.getRandomValues(new Uint32Array(4))].map(part => part.toString(16).padStart(8, "0")).join("");
}

export class Outbox extends EventTarget {
  #session;
  #token;
  #isSending = false;

  /** Why the first reading could not be sent when that was last tried: "offline", "signed out" or null. */
  obstacle = null;

  constructor(session, token) {
    super();
    this.#session = session;
    this.#token = token;
  }

  /** Read afresh each time, since another tab may be booking too. */
  get readings() {
    return JSON.parse(localStorage.getItem(PREFIX + this.#session) ?? "[]");
  }

  /** A reading that mends a refused one takes its place in the order. */
  add(reading, inPlaceOf) {
    const readings = this.readings;
    const at = readings.findIndex(one => one.key === inPlaceOf);
    readings.splice(at < 0 ? readings.length : at, 1, { ...reading, key: newKey() });
    this.#keep(readings);
    this.send();
  }

  remove(key) {
    this.#keep(this.readings.filter(one => one.key !== key));
  }

  /** In order, and never past a refused one: a row's meaning may hang on the row above it. */
  async send() {
    if (this.#isSending) {
      return;
    }
    this.#isSending = true;
    try {
      while (this.readings[0] && !this.readings[0].refusal && (await this.#sendFirst()));
    } finally {
      this.#isSending = false;
    }
  }

  async #sendFirst() {
    const { key, table, cells } = this.readings[0];
    const answer = await fetch(`/api/sessions/${this.#session}/readings`, {
      method: "POST",
      headers: { "Content-Type": "application/json", "Idempotency-Key": key, "X-CSRF-Token": this.#token },
      body: JSON.stringify({ table, cells }),
      redirect: "error",
      signal: AbortSignal.timeout(PATIENCE_MS),
    }).catch(() => null);

    // Only the ledger's own answer counts: a hotspot's portal says "200 OK" to anything.
    const said = await answer?.json().catch(() => null);
    this.obstacle = null;
    if (answer?.ok && said?.line) {
      this.remove(key);
      this.dispatchEvent(new Event("booked"));
      return true;
    }
    if ([400, 404, 409, 422].includes(answer?.status) && said?.detail) {
      this.#keep(this.readings.map(one => (one.key === key ? { ...one, refusal: said.detail } : one)));
    } else {
      this.obstacle = [401, 403].includes(answer?.status) ? "signed out" : "offline";
      this.dispatchEvent(new Event("change"));
    }
    return false;
  }

  #keep(readings) {
    if (readings.length > 0) {
      localStorage.setItem(PREFIX + this.#session, JSON.stringify(readings));
    } else {
      localStorage.removeItem(PREFIX + this.#session);
    }
    this.dispatchEvent(new Event("change"));
  }
}
