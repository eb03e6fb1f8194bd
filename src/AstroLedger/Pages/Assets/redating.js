// Derives dates again when a clock is mended. A date counts as derived if it is the one that the page would have
// offered when the row was booked. Any other was typed, and stays.
import { dateOf, startOfDate } from "./clock.js";
import { rowId, withChanges } from "./commands.js";
import { canDate, dateForReading, needsOwnDate, readingMs, timeOfRow } from "./dating.js";

/** The date cell of a row whose clock is to read `ms`. It is empty where the row needs none. */
export function dateCellAfterMending(session, mended, ms) {
  const index = indexOf(session, mended);
  if (index < 0 || ms === undefined || !canDate(session) || !hasDerivedDate(session, index)) {
    return mended.cells.date ?? "";
  }
  const date = offeredDate(session, index, ms);
  return date === dateInBook(session, index) && ms === readingMs(mended)
    ? (mended.cells.date ?? "")
    : dateCell(session, index, ms, date);
}

/** The rows below a mended one whose date cells must change with it, each as { row, date }. */
export function datesOfLaterRows(session, mended, changes) {
  const mendedIndex = indexOf(session, mended);
  if (mendedIndex < 0 || !canDate(session) || !("clock" in changes || "date" in changes)) {
    return [];
  }
  const redated = [];
  let after = withRowChanged(session, mendedIndex, changes);
  for (const [index, row] of session.rows.entries()) {
    const ms = readingMs(row);
    if (index <= mendedIndex || ms === undefined || hasOtherSpelling(row)) {
      continue;
    }
    const date = hasDerivedDate(session, index) ? offeredDate(after, index, ms) : dateInBook(session, index);
    if (date !== dateInBook(after, index)) {
      const cell = dateCell(after, index, ms, date);
      after = withRowChanged(after, index, { date: cell });
      redated.push({ row, date: cell });
    }
  }
  return redated;
}

function hasDerivedDate(session, index) {
  const row = session.rows[index];
  const ms = readingMs(row);
  if (ms === undefined || hasOtherSpelling(row)) {
    return !row.cells.date;
  }
  return dateInBook(session, index) === offeredDate(session, index, ms);
}

function hasOtherSpelling({ cells }) {
  return Boolean(cells.date) && startOfDate(cells.date) === null;
}

function offeredDate(session, index, ms) {
  const { table, deviceTime } = session.rows[index];
  return dateForReading(above(session, index), table, ms, deviceTime ? Date.parse(deviceTime) : null);
}

function dateInBook(session, index) {
  const row = session.rows[index];
  return dateOf(timeOfRow(session, row) - (readingMs(row) ?? 0));
}

function dateCell(session, index, ms, date) {
  return session.rows[index].table !== "sights" || needsOwnDate(above(session, index), ms, date) ? date : "";
}

function above(session, index) {
  return { ...session, rows: session.rows.slice(0, index) };
}

function indexOf(session, row) {
  return session.rows.findIndex(other => rowId(other) === rowId(row));
}

function withRowChanged(session, index, changes) {
  const row = session.rows[index];
  return { ...session, rows: session.rows.with(index, { ...row, cells: withChanges(row.cells, changes) }) };
}
