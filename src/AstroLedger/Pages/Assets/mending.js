// Mends or takes out a row, whether it is recorded, waits on the device, or was refused.
import { joinAmendments, newCommand, rowId, withChanges } from "./commands.js";
import { recordFor, update } from "./device-store.js";
import { bookedSets } from "./plan-progress.js";
import { commandsForRow, expectedSession, withMendedReading, withoutRow } from "./queue.js";
import { ReadingForm } from "./reading-form.js";
import { dateCellAfterMending, datesOfLaterRows } from "./redating.js";
import { give, updateAndSend } from "./sender.js";

/** A row in a form of its own, so that the reading which is being entered stays as it is. */
export class Mending {
  #sessionId;
  #shown;
  #isDateTyped = false;

  constructor(sessionId, row, setup) {
    this.#sessionId = sessionId;
    this.row = row;
    this.form = new ReadingForm(row.table, setup, row.cells);
    this.#shown = this.form.typed;
    this.form.element.addEventListener("input", ({ target }) => this.#noteEdit(target.name));
  }

  /** The row's command that the ledger has refused, if there is one. */
  get refused() {
    return this.#refusedOf(this.row);
  }

  /** Keeps the mending, and resolves when it is on the disk. It throws a BoxFault at once if the form is wrong. */
  save() {
    const session = this.#session;
    const others = session.rows.filter(row => rowId(row) !== rowId(this.row));
    const needsSet = Boolean(this.row.cells.set) && bookedSets({ rows: others }).length > 0;
    const cells = this.form.readCells({ needsSet });

    // Only what the observer changed is sent, so that another's amendment of the same row stands.
    const { typed } = this.form;
    const changed = this.form.columns.filter(column => String(typed[column]) !== String(this.#shown[column]));
    const changes = Object.fromEntries(changed.map(column => [column, cells[column] ?? ""]));
    const later = datesOfLaterRows(session, this.row, changes);
    return Promise.all([this.#amend(this.row, changes), ...later.map(({ row, date }) => this.#amend(row, { date }))]);
  }

  /** A refused reading is nowhere else, and is discarded. Any other may have reached the ledger, and is struck out. */
  takeOut() {
    if (this.refused?.kind === "reading") {
      return updateAndSend(this.#sessionId, record => withoutRow(record, rowId(this.row)));
    }
    return this.#give(newCommand("strike", { row: rowId(this.row), line: this.row.line }));
  }

  get #session() {
    return expectedSession(recordFor(this.#sessionId));
  }

  #refusedOf(row) {
    return commandsForRow(recordFor(this.#sessionId), row).find(command => command.refusal);
  }

  /** The date follows the clock until the observer types one. */
  #noteEdit(column) {
    this.#isDateTyped ||= column === "date";
    if (column === "clock" && !this.#isDateTyped) {
      this.form.write({ date: dateCellAfterMending(this.#session, this.row, this.form.readingMs) });
    }
  }

  #amend(row, cells) {
    const refused = this.#refusedOf(row);
    if (refused?.kind === "reading") {
      const mended = withChanges(row.cells, cells);
      return updateAndSend(this.#sessionId, record => withMendedReading(record, refused.key, mended));
    }
    const given = newCommand("amend", { row: rowId(row), line: row.line, cells, seen: row });
    const command = refused?.kind === "amend" ? joinAmendments(refused, given) : given;
    return Object.keys(command.cells).length > 0 ? this.#give(command) : Promise.resolve();
  }

  /** The new command takes the place of any that was refused for the row. */
  #give(command) {
    const isSuperseded = other => other.row === command.row && other.refusal;
    return Promise.all([
      update(this.#sessionId, record => ({ ...record, queue: record.queue.filter(other => !isSuperseded(other)) })),
      give(this.#sessionId, command),
    ]);
  }
}
