// Sends every session's queue to the ledger, in order. Two tabs may do so at once, since a repeat records nothing.
import { allRecords, announceChange, enqueue, loaded, recordFor, reload, update } from "./device-store.js";
import { fetchSession, Obstacle, Refusal, sendCommand } from "./ledger-client.js";
import { nextToSend, withAcknowledgement, withRefusal, withSession } from "./queue.js";

const RETRY_MS = 4000;
const LOOK_AGAIN_MS = 15_000;

const obstacles = new Map();
const missing = new Set();
let round = null;
let isAnotherRoundDue = false;

/** The session that this page shows. Its copy is kept up to date, because another device may be booking too. */
let watched = null;

/** Why the ledger was last not reached about a session, if it was not. */
export function obstacleFor(id) {
  return obstacles.get(id);
}

/** Whether the ledger has said that it has no such session. */
export function isMissing(id) {
  return missing.has(id);
}

/** Keeps a command on the device, and starts to send it. */
export async function give(id, command) {
  await enqueue(id, command);
  send();
}

/** Changes a session's record, and sends what that has freed. */
export function updateAndSend(id, change) {
  return update(id, change).then(send);
}

/** Resolves when all that can be sent now has been tried. */
export function send() {
  isAnotherRoundDue = true;
  round ??= runRounds().finally(() => (round = null));
  return round;
}

export function watch(id) {
  watched = { id, isDue: true, hasBeenFetched: false };
  const lookAgain = () => {
    watched.isDue = true;
    if (!document.hidden) {
      send();
    }
  };
  setInterval(lookAgain, LOOK_AGAIN_MS);
  document.addEventListener("visibilitychange", lookAgain);
  addEventListener("online", lookAgain);
  send();
}

export function keepSending() {
  addEventListener("online", send);
  setInterval(() => allRecords().some(nextToSend) && send(), RETRY_MS);
  send();
}

async function runRounds() {
  await loaded;
  while (isAnotherRoundDue) {
    isAnotherRoundDue = false;
    await reload();
    const waiting = allRecords().filter(record => record.queue.length > 0).map(record => record.id);
    for (const id of new Set(watched ? [watched.id, ...waiting] : waiting)) {
      await synchronise(id);
    }
  }
}

async function synchronise(id) {
  try {
    await sendQueue(id);
    if (id === watched?.id) {
      await refreshWatched();
    }
    obstacles.delete(id);
  } catch (fault) {
    if (!(fault instanceof Obstacle)) {
      throw fault;
    }
    obstacles.set(id, fault);
  }
  announceChange();
}

async function sendQueue(id) {
  for (let command = nextToSend(recordFor(id)); command; command = nextToSend(recordFor(id))) {
    try {
      const answer = await sendCommand(command, id);
      obstacles.delete(id);
      await update(id, record => withAcknowledgement(record, command, answer));
    } catch (fault) {
      if (!(fault instanceof Refusal)) {
        throw fault;
      }
      await noteRefusal(id, command, fault);
    }
  }
}

/** The session tells whether the command is at fault. If it was closed meanwhile, the command only has to wait. */
async function noteRefusal(id, command, { message, field }) {
  await refresh(id);
  if (nextToSend(recordFor(id))?.key === command.key) {
    await update(id, record => withRefusal(record, command, { message, field }));
  }
}

/** The first copy is fetched whole, because the result in the stored one may be in another notation. */
async function refreshWatched() {
  const { id, session, leastVersion } = recordFor(watched.id);
  if (watched.isDue || session?.version !== leastVersion) {
    await refresh(id, watched.hasBeenFetched ? session?.version : undefined);
    watched.isDue = false;
    watched.hasBeenFetched = true;
    isAnotherRoundDue ||= Boolean(nextToSend(recordFor(id)));
  }
}

async function refresh(id, knownVersion) {
  const session = await fetchSession(id, knownVersion);
  if (session === null) {
    missing.add(id);
  } else if (session) {
    missing.delete(id);
    await update(id, record => withSession(record, session));
  }
}
