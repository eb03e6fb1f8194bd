// Mends or takes out a row, whether it is recorded, waits on the device, or was refused.
import { newCommand, rowId } from "./commands.js";
import { recordFor, update } from "./device-store.js";
import { commandsForRow, withMendedReading, withoutRow } from "./queue.js";
import { ReadingForm } from "./reading-form.js";
import { give, send } from "./sender.js";

/** A row in a form of its own, so that the reading which is being entered stays as it is. */
export class Mending {
  #sessionId;
  #shown;

  constructor(sessionId, row, setup) {
    this.#sessionId = sessionId;
    this.row = row;
    this.form = new ReadingForm(row.table, setup, row.cells);
    this.#shown = this.form.typed;
  }

  /** The row's command that the ledger has refused, if there is one. */
  get refused() {
    return commandsForRow(recordFor(this.#sessionId), this.row).find(command => command.refusal);
  }

  /** Keeps the mending, and resolves when it is on the disk. It throws a BoxFault at once if the form is wrong. */
  save() {
    const cells = this.form.readCells();
    const { refused } = this;
    if (refused?.kind === "reading") {
      return update(this.#sessionId, record => withMendedReading(record, refused.key, cells)).then(send);
    }

    // Only what the observer changed is sent, so that another's amendment of the same row stands.
    const { typed } = this.form;
    const changed = this.form.columns.filter(column => String(typed[column]) !== String(this.#shown[column]));
    const changes = { ...refused?.cells, ...Object.fromEntries(changed.map(column => [column, cells[column] ?? ""])) };
    return Object.keys(changes).length > 0 ? this.#change("amend", { cells: changes }) : Promise.resolve();
  }

  /** A refused reading is nowhere else, and is discarded. Any other may have reached the ledger, and is struck out. */
  takeOut() {
    if (this.refused?.kind === "reading") {
      return update(this.#sessionId, record => withoutRow(record, rowId(this.row))).then(send);
    }
    return this.#change("strike");
  }

  /** The new command takes the place of any that was refused for the row. */
  #change(kind, members) {
    const row = rowId(this.row);
    const isSuperseded = command => command.row === row && command.refusal;
    return Promise.all([
      update(this.#sessionId, record => ({ ...record, queue: record.queue.filter(other => !isSuperseded(other)) })),
      give(this.#sessionId, newCommand(kind, { row, line: this.row.line, ...members })),
    ]);
  }
}
