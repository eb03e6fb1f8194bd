// The commands that a device sends to the ledger: the request of each kind, and what it does to a session.
//
// A command is { key, kind, author, … }, and has a `refusal` once the ledger has refused it. The ledger records a key
// only once, so sending a command twice is harmless. Its request must therefore be the same each time.
//
// An amendment has the `cells` that change, and the row as it was `seen`, so that it overwrites no other's unawares.

const MENDING_REASON = "Mended at the instrument";
const STRIKING_REASON = "Struck out at the instrument";

const KINDS = {
  open: {
    request: ({ header, station, programme }, id) => ({ path: "", body: { id, header, station, programme } }),
    apply: (_, { header, instrument }) => ({ state: "open", header, instrument, rows: [], keys: [], doubts: [] }),
  },
  plan: {
    request: ({ plan }, id) => ({ path: `/${id}/plan`, body: { plan } }),
    apply: (session, { plan }) => ({ ...session, plan }),
  },
  reading: {
    request: ({ table, cells, deviceTime, step, after }, id) => ({
      path: `/${id}/readings`,
      body: { table, cells, deviceTime, step, after },
    }),
    apply: addRow,
  },
  amend: {
    request: ({ line, cells, seen }, id) => ({
      path: `/${id}/amend-row`,
      body: { line, cells, was: seen && cellsIn(seen, Object.keys(cells)), reason: MENDING_REASON },
    }),
    apply: (session, command) => ({ ...session, rows: session.rows.map(row => amendRow(row, command)) }),
  },
  strike: {
    request: ({ line }, id) => ({ path: `/${id}/strike`, body: { line, reason: STRIKING_REASON } }),
    apply: (session, command) => ({ ...session, rows: session.rows.filter(row => rowId(row) !== command.row) }),
  },
  close: {
    request: (_, id) => ({ path: `/${id}/close`, body: {} }),
    apply: session => ({ ...session, state: session.state === "open" ? "closed" : session.state }),
  },
  reopen: {
    request: ({ reason }, id) => ({ path: `/${id}/reopen`, body: { reason } }),
    apply: session => ({ ...session, state: session.state === "closed" ? "open" : session.state }),
  },
};

/** A page that is served by plain HTTP on a field network has no crypto.randomUUID, so these make their own. */
function randomHex(digits) {
  return Array.from(crypto.getRandomValues(new Uint8Array(digits)), byte => (byte % 16).toString(16)).join("");
}

/** The ledger takes only ids that end in eight zeros from a device. */
export function newSessionId() {
  return [randomHex(8), randomHex(4), randomHex(4), randomHex(4), `${randomHex(4)}00000000`].join("-");
}

export function newCommand(kind, members = {}) {
  return { key: randomHex(32), kind, author: document.body.dataset.account, ...members };
}

/** A row is known by the key of its reading, which it has before the ledger gives it a line. */
export function rowId(row) {
  return row.key ?? `line ${row.line}`;
}

/** The id of the row that a command books, amends or strikes out. */
export function rowOfCommand(command) {
  return command.kind === "reading" ? command.key : command.row;
}

/** The address and the body with which a command is sent. */
export function requestFor(command, sessionId) {
  const { path, body } = KINDS[command.kind].request(command, sessionId);
  return { address: `/api/sessions${path}`, body: JSON.stringify(body) };
}

/** The session after a command. `line` is given for a reading that the ledger has recorded. */
export function applyCommand(session, command, line) {
  if (!session && command.kind !== "open") {
    return session;
  }
  return KINDS[command.kind].apply(session, command, line);
}

/** The cells with some changed. An empty value takes a cell out. */
export function withChanges(cells, changes) {
  return Object.fromEntries(Object.entries({ ...cells, ...changes }).filter(([, value]) => value !== ""));
}

/** Those columns of a row, with an empty text for a cell that it lacks. */
export function cellsIn(row, columns) {
  return Object.fromEntries(columns.map(column => [column, row.cells[column] ?? ""]));
}

/** One amendment that does the work of two of the same row. It has the key of the second. */
export function joinAmendments(first, second) {
  const seenFirst = cellsIn(first.seen, Object.keys(first.cells));
  const seen = { ...second.seen, cells: withChanges(second.seen.cells, seenFirst) };
  return { ...second, cells: { ...first.cells, ...second.cells }, seen };
}

function amendRow(row, command) {
  return rowId(row) === command.row ? { ...row, cells: withChanges(row.cells, command.cells) } : row;
}

function addRow(session, { key, table, cells, step, deviceTime, after }, line) {
  const index = after === undefined ? session.rows.length : indexAfter(session.rows, after);
  return { ...session, rows: session.rows.toSpliced(index, 0, { key, line, table, cells, step, deviceTime }) };
}

/** The place of a reading that was overtaken: after its line, and after the waiting readings that stand there. */
function indexAfter(rows, line) {
  const exact = rows.findIndex(row => row.line === line);
  let index = 1 + (exact >= 0 ? exact : rows.findLastIndex(row => row.line < line));
  while (index < rows.length && rows[index].line === undefined) {
    index++;
  }
  return index;
}
