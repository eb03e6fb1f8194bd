// The requests that a device makes of the ledger, and the meaning of its answers.
import { requestFor } from "./commands.js";

const TIMEOUT_MS = 20_000;
const REFUSED_STATUSES = [400, 404, 409, 413, 422];
const UNAUTHORISED = 401;
const FORBIDDEN = 403;
const NOT_FOUND = 404;
const FIRST_SERVER_ERROR = 500;

/** The account that is signed in, with its antiforgery token. It is fetched again after the ledger turns it away. */
let signIn = null;

/** Something that may pass: "offline", "unavailable", "signed out", "forbidden" or "other account". */
export class Obstacle extends Error {
  constructor(kind, detail) {
    super(kind);
    this.kind = kind;
    this.detail = detail;
  }
}

/** The ledger will not do what was asked. `field` names the key or column at fault, if there is one. */
export class Refusal extends Error {
  constructor(message, field) {
    super(message);
    this.field = field;
  }
}

/** Sends a command, and gives the ledger's answer. It is never recorded under another's name than its author's. */
export async function sendCommand(command, sessionId) {
  const hadToken = signIn !== null;
  signIn ??= await readJson(await request("/observe/token"), "token");
  try {
    if (command.author && command.author !== signIn.account) {
      throw new Obstacle("other account", command.author);
    }
    const { address, body } = requestFor(command, sessionId);
    const headers = {
      "Content-Type": "application/json",
      "Idempotency-Key": command.key,
      "X-CSRF-Token": signIn.token,
    };
    return await readJson(await request(address, { method: "POST", headers, body }), "version");
  } catch (fault) {
    if (["signed out", "forbidden", "other account"].includes(fault.kind)) {
      signIn = null;
      if (hadToken) {
        return sendCommand(command, sessionId);
      }
    }
    throw fault;
  }
}

/** The session with its running result. It is undefined if still at `knownVersion`, and null if there is none. */
export async function fetchSession(id, knownVersion) {
  const response = await request(`/observe/${id}/progress?version=${knownVersion ?? ""}`);
  if (response.status === NOT_FOUND) {
    return null;
  }
  const html = response.ok ? await response.text().catch(() => "") : "";
  const part = new DOMParser().parseFromString(html, "text/html").querySelector("[data-booked]");
  if (!part) {
    throw obstacleIn(response);
  }
  return part.dataset.booked ? { ...JSON.parse(part.dataset.booked), resultHtml: part.innerHTML } : undefined;
}

export async function fetchPlan(parameters) {
  return readJson(await request(`/observe/plan?${new URLSearchParams(parameters)}`), "pointings");
}

/** The addresses of the program's styles and scripts. */
export async function fetchAssetAddresses() {
  return readJson(await request("/observe/files"), "length");
}

/** Whether the ledger answers at all, to whomever. */
export function isReachable() {
  return request("/observe/token").then(response => response.status < FIRST_SERVER_ERROR, () => false);
}

async function request(address, options) {
  try {
    return await fetch(address, { ...options, redirect: "manual", signal: AbortSignal.timeout(TIMEOUT_MS) });
  } catch {
    throw new Obstacle("offline");
  }
}

/** The answer must have a certain member, because a hotspot's portal says "200 OK" to anything. */
async function readJson(response, member) {
  const body = await response.json().catch(() => null);
  if (response.ok && body?.[member] !== undefined) {
    return body;
  }
  if (REFUSED_STATUSES.includes(response.status) && body?.detail) {
    throw new Refusal(body.detail, body.field);
  }
  throw obstacleIn(response);
}

function obstacleIn({ ok, status, type }) {
  if (status === UNAUTHORISED || type === "opaqueredirect") {
    return new Obstacle("signed out");
  }
  if (status === FORBIDDEN) {
    return new Obstacle("forbidden");
  }
  return ok ? new Obstacle("offline") : new Obstacle("unavailable", status);
}
