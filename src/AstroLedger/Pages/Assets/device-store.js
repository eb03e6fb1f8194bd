// Keeps each session's record (see queue.js) on the device, and keeps the tabs of one browser in step.
//
// The records are in IndexedDB, because it has transactions and can wait for the disk. A change shows at once in this
// tab's copy, and is then made again in a transaction, to the record as it is stored.
import { emptyRecord, withCommand } from "./queue.js";

const STORE = "sessions";
const UNSAVED_PREFIX = "astroledger-unsaved:";
const RELEASED_OUTBOX_PREFIX = "astroledger-outbox:";

const database = openDatabase();
const otherTabs = new BroadcastChannel("astroledger-booking");
const listeners = [];
let stored = new Map();
let shown = new Map();
let transactionsUnderWay = 0;
let commandsGiven = 0;

otherTabs.onmessage = () => reload();

/** Resolves when the records have been read, with whatever an earlier page left unsaved. */
export const loaded = reload().then(recoverUnsaved).then(recoverReleasedOutboxes);

export function onChange(listener) {
  listeners.push(listener);
}

export function announceChange() {
  listeners.forEach(listener => listener());
}

export function recordFor(id) {
  return shown.get(id) ?? emptyRecord(id);
}

export function allRecords() {
  return [...shown.values()];
}

/** Changes a record by a pure function, and resolves when that is on the disk. */
export async function update(id, change) {
  shown.set(id, change(recordFor(id)));
  const saved = transact("readwrite", async store => {
    const record = { ...change((await resultOf(store.get(id))) ?? emptyRecord(id)), changedAt: Date.now() };
    store.put(record);
    return () => stored.set(id, record);
  });
  announceChange();
  await saved;
  otherTabs.postMessage(id);
}

/** Adds a command to a session's queue. Until that is saved, a note in localStorage guards against a reload. */
export async function enqueue(id, command) {
  const note = UNSAVED_PREFIX + command.key;
  localStorage.setItem(note, JSON.stringify({ id, command, order: commandsGiven++ }));
  try {
    await update(id, record => withCommand(record, command));
  } finally {
    localStorage.removeItem(note);
  }
}

/** Deletes the records that pass a test. */
export async function forget(isUnwanted) {
  await transact("readwrite", async store => {
    const ids = (await resultOf(store.getAll())).filter(isUnwanted).map(record => record.id);
    ids.forEach(id => store.delete(id));
    return () => ids.forEach(id => stored.delete(id));
  });
}

export function reload() {
  return transact("readonly", async store => {
    const records = await resultOf(store.getAll());
    return () => (stored = new Map(records.map(record => [record.id, record])));
  });
}

/** Runs `work`, and after the commit the function that it gives. The last transaction to end renews the tab's copy. */
async function transact(mode, work) {
  transactionsUnderWay++;
  try {
    const transaction = (await database).transaction(STORE, mode, { durability: "strict" });
    const committed = new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error);
    });
    const [afterCommit] = await Promise.all([work(transaction.objectStore(STORE)), committed]);
    afterCommit();
  } finally {
    if (--transactionsUnderWay === 0) {
      shown = new Map(stored);
      announceChange();
    }
  }
}

function openDatabase() {
  const request = indexedDB.open("astroledger", 1);
  request.onupgradeneeded = () => request.result.createObjectStore(STORE, { keyPath: "id" });
  return resultOf(request);
}

function resultOf(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

function localItems(prefix) {
  return Object.entries(localStorage)
    .filter(([name]) => name.startsWith(prefix))
    .map(([name, json]) => ({ name, value: JSON.parse(json) }));
}

async function recoverUnsaved() {
  for (const { name, value } of localItems(UNSAVED_PREFIX).sort((a, b) => a.value.order - b.value.order)) {
    await update(value.id, record => withCommand(record, value.command));
    localStorage.removeItem(name);
  }
}

/** Earlier releases kept a list of readings for each session. They keep their keys, in case some have arrived. */
async function recoverReleasedOutboxes() {
  for (const { name, value } of localItems(RELEASED_OUTBOX_PREFIX)) {
    const readings = value.map(({ key, table, cells }) => ({ key, kind: "reading", table, cells }));
    await update(name.slice(RELEASED_OUTBOX_PREFIX.length), record => readings.reduce(withCommand, record));
    localStorage.removeItem(name);
  }
}
