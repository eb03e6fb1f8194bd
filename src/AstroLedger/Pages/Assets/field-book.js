// Writes a session as a field book, with the rows that have not reached the ledger too.
import { createElement } from "./dom.js";
import { headerValue, titleOf } from "./header.js";

const TABLES = ["time signals", "zenith place", "almanac", "sights"];

/** With this a spreadsheet reads the file as UTF-8. */
const BYTE_ORDER_MARK = "\uFEFF";

export function saveAsFieldBook(session) {
  const file = new Blob([BYTE_ORDER_MARK, writeBook(session)], { type: "text/csv" });
  const name = `${titleOf(session)} ${headerValue(session, "date") ?? ""}`.trim().replace(/[^\p{L}\p{N}]+/gu, "-");
  createElement("a", { href: URL.createObjectURL(file), download: `${name.toLowerCase()}.csv` }).click();
}

function writeBook({ header, rows }) {
  const tables = TABLES.flatMap(table => writeTable(table, rows.filter(row => row.table === table)));
  return [...header.map(({ key, value }) => writeLine([key, value])), ...tables, ""].join("\n");
}

function writeTable(table, rows) {
  if (rows.length === 0) {
    return [];
  }
  const cellsOfRows = rows.map(({ cells, verdict }) => (verdict ? { ...cells, verdict } : cells));
  const columns = [...new Set(cellsOfRows.flatMap(Object.keys))];
  const lines = cellsOfRows.map(cells => writeLine(columns.map(column => cells[column] ?? "")));
  return ["", `[${table}]`, writeLine(columns), ...lines];
}

function writeLine(cells) {
  return cells.map(writeCell).join(",");
}

function writeCell(text) {
  return /[",;\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
