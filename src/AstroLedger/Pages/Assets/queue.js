// The one state of booking, and the pure functions that change it. For each session a device keeps a record:
//
//   session       the session as the ledger last told it, with what it has acknowledged since; null if unknown
//   queue         the commands that it has not acknowledged, in the order in which they were given
//   leastVersion  the version that the ledger last acknowledged, below which a copy of the session is out of date
import { applyCommand, joinAmendments, requestFor, rowId, rowOfCommand, withChanges } from "./commands.js";

/** These stay in view while they are refused, so that they can be mended. */
const MENDABLE_KINDS = ["open", "reading", "amend"];

export function emptyRecord(id) {
  return { id, session: null, queue: [], leastVersion: 0 };
}

/** The session as it will be when the queue has arrived. All that the booking page shows is derived from this. */
export function expectedSession({ session, queue }) {
  return queue
    .filter(command => !command.refusal || MENDABLE_KINDS.includes(command.kind))
    .reduce((before, command) => applyCommand(before, command), session);
}

/** The command to send next, or undefined if none can go. A refused reading does not hold back the later ones. */
export function nextToSend({ session, queue }) {
  const [first] = queue;
  if (first?.kind === "open") {
    return first.refusal ? undefined : first;
  }
  const unrefused = queue.filter(command => !command.refusal);
  if (session && session.state !== "open") {
    const reopening = unrefused.find(command => command.kind === "reopen");
    return first?.kind === "close" && !first.refusal ? first : reopening;
  }
  const next = unrefused.find(command => !queue.some(other => other.key === command.row));
  return next?.kind === "close" && next !== first ? undefined : withLine(next, session);
}

/** Whether commands wait because the session was closed or withdrawn elsewhere. */
export function isHeldByState(record) {
  const { session, queue } = record;
  return Boolean(session) && session.state !== "open" && queue.length > 0 && !nextToSend(record);
}

/** Adds a command, unless it is known already. Whatever the observer does next answers a refused closing. */
export function withCommand(record, command) {
  if (record.session?.keys.includes(command.key) || record.queue.some(other => other.key === command.key)) {
    return record;
  }
  const queue = record.queue.filter(other => !(other.kind === "close" && other.refusal));
  return { ...record, queue: [...queue, command] };
}

/** Moves a command from the queue into the session. `answer` is the ledger's. */
export function withAcknowledgement(record, command, answer) {
  const leastVersion = Math.max(record.leastVersion, answer.version);
  if (!record.queue.some(other => other.key === command.key)) {
    return { ...record, leastVersion };
  }
  const applied = applyCommand(record.session, command, answer.line);
  const session = applied && { ...applied, keys: [...applied.keys, command.key] };
  return { ...record, session, leastVersion, queue: withoutRecorded(record.queue, command.key, answer.line) };
}

/** Takes a copy of the session from the ledger. It may hold commands whose acknowledgement was lost on the way. */
export function withSession(record, session) {
  if (session.version < record.leastVersion) {
    return record;
  }
  let queue = record.queue;
  for (const { key } of record.queue.filter(command => session.keys.includes(command.key))) {
    queue = withoutRecorded(queue, key, session.rows.find(row => row.key === key)?.line);
  }
  const hasNewHeader = JSON.stringify(session.header) !== JSON.stringify(record.session?.header);
  return { ...record, session, queue: hasNewHeader ? withRowsTriedAgain(queue) : queue, leastVersion: session.version };
}

/** Marks a command as refused, unless it has changed since it was sent. `refusal` is { message, field }. */
export function withRefusal(record, sent, refusal) {
  const command = record.queue.find(other => other.key === sent.key);
  const bodyOf = version => requestFor(withLine(version, record.session), record.id).body;
  if (!command || command.refusal || bodyOf(command) !== bodyOf(sent)) {
    return record;
  }
  const next = command.kind === "amend" && record.queue.find(other => other.row === command.row && other !== command);
  if (next) {
    const rest = withoutCommand(record, command.key);
    return next.kind === "amend" ? withReplacement(rest, joinAmendments(command, next)) : rest;
  }
  if (command.kind !== "reading") {
    return withReplacement(record, { ...command, refusal });
  }

  // The observer may have mended the reading, or struck it out, while it waited.
  const changes = record.queue.filter(other => other.row === command.key);
  if (changes.some(change => change.kind === "strike")) {
    return withoutRow(record, command.key);
  }
  if (changes.length > 0) {
    const cells = changes.reduce((before, change) => withChanges(before, change.cells), command.cells);
    return withMendedReading(record, command.key, cells);
  }
  const after = command.after ?? record.session?.rows.at(-1)?.line ?? 0;
  return withReplacement(record, { ...command, refusal, after });
}

/** Gives a refused reading other cells. It keeps its key, and its place in the book. */
export function withMendedReading(record, key, cells) {
  const queue = record.queue
    .filter(command => command.row !== key)
    .map(command => (command.key === key ? { ...command, cells, refusal: undefined } : command));
  return { ...record, queue };
}

export function withReplacement(record, command) {
  return { ...record, queue: record.queue.map(other => (other.key === command.key ? command : other)) };
}

export function withoutCommand(record, key) {
  return { ...record, queue: record.queue.filter(command => command.key !== key) };
}

/** Drops all that the queue holds of one row. */
export function withoutRow(record, id) {
  return { ...record, queue: record.queue.filter(command => rowOfCommand(command) !== id) };
}

/** The commands that wait to book or change a row. */
export function commandsForRow({ queue }, row) {
  return queue.filter(command => rowOfCommand(command) === rowId(row));
}

/** A row may have been refused only for what the header lacked, such as the value of the level. */
function withRowsTriedAgain(queue) {
  return queue.map(command => (rowOfCommand(command) ? { ...command, refusal: undefined } : command));
}

/** A change of a row that was itself waiting when it was given learns its line from the session. */
function withLine(command, session) {
  if (!command?.row || command.line) {
    return command;
  }
  return { ...command, line: session?.rows.find(row => rowId(row) === command.row)?.line ?? 0 };
}

/** Drops a recorded command. Later readings that were to stand in the same place now follow its line. */
function withoutRecorded(queue, key, line) {
  const index = queue.findIndex(command => command.key === key);
  const { after } = queue[index];
  const followsIt = command => after !== undefined && line !== undefined && command.after === after;
  const later = queue.slice(index + 1).map(command => (followsIt(command) ? { ...command, after: line } : command));
  return [...queue.slice(0, index), ...later];
}
