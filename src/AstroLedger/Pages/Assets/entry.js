// The reading that is being entered. What is typed survives a restart of the browser, and only the observer changes it.
import { deviceTime } from "./clock.js";
import { canDate, dateForReading, dateOfTimedContact, needsOwnDate } from "./dating.js";
import { isMark, isSameName } from "./header.js";
import {
  bookedSets, cellsForPointing, isSightOf, nextIndex, offeredPointing, POINTING_COLUMNS,
} from "./plan-progress.js";
import { holdsReading, ReadingForm } from "./reading-form.js";

/** The form for the next row of one table. It offers the row's date until the observer types another. */
export class Entry {
  #storageKey;

  /** What the observer has chosen for this reading, in place of what the page would offer. */
  chosen = {};

  /** `onEdit` is called whenever the observer changes a box. */
  constructor(table, setup, sessionId, onEdit) {
    this.#storageKey = `astroledger-draft:${sessionId}:${table}`;
    const draft = JSON.parse(localStorage.getItem(this.#storageKey));
    this.inGon = draft && holdsReading(draft.typed) ? draft.inGon : setup.inGon;
    this.form = new ReadingForm(table, { ...setup, inGon: this.inGon });
    if (draft) {
      this.#show(draft);
    }

    // The tabs of one browser share the draft, so that a contact which one has booked does not stay in another.
    addEventListener("storage", ({ key, newValue }) => {
      if (key === this.#storageKey) {
        this.#show(JSON.parse(newValue) ?? { typed: {}, chosen: {} });
        onEdit();
      }
    });
    this.form.element.addEventListener("input", event => {
      this.noteEdit(event.target.name, event.timedAt);
      this.save();
      onEdit();
    });
  }

  /** Brings what the page offers up to date with the session. */
  follow(session) {
    this.session = session;
    if (!this.chosen.date && canDate(session)) {
      const byButton = dateOfTimedContact(session, this.chosen.timedAt, this.form.readingMs);
      this.form.write({ date: byButton ?? dateForReading(session, this.form.table, this.form.readingMs) });
    }
  }

  /** The members of the command that books the reading. It throws a BoxFault if the form holds none. */
  read() {
    const needsSet = Boolean(this.session.plan) || bookedSets(this.session).length > 0;
    return { table: this.form.table, cells: this.form.readCells({ needsSet }), deviceTime: deviceTime() };
  }

  /** Empties the form, and gives a function that fills it again. */
  clear() {
    const { typed } = this.form;
    const { chosen } = this;
    this.form.clearReading();
    this.chosen = {};
    localStorage.removeItem(this.#storageKey);
    return () => {
      this.#show({ typed, chosen });
      this.save();
    };
  }

  /** `timedAt` is given where the button has filled the clock's box. A time that is then corrected keeps it. */
  noteEdit(column, timedAt) {
    this.chosen.date ||= column === "date";
    this.chosen.timedAt = timedAt ?? this.chosen.timedAt;
  }

  save() {
    const draft = { typed: this.form.typed, chosen: this.chosen, inGon: this.inGon };
    localStorage.setItem(this.#storageKey, JSON.stringify(draft));
  }

  #show({ typed, chosen }) {
    this.form.typed = typed;
    this.chosen = chosen;
  }
}

/** The form for the next sight. It also offers the plan's pointing, until the observer touches the form. */
export class SightEntry extends Entry {
  /** The index of the plan's pointing that the card shows. */
  get pointingIndex() {
    const { step } = this.chosen;
    return step && step.plan === this.session.plan?.id ? step.pointing : nextIndex(this.session);
  }

  /** Whether the form holds the card's pointing. */
  get isAsPlanned() {
    const pointing = this.session.plan?.pointings[this.pointingIndex];
    const cells = Object.fromEntries(POINTING_COLUMNS.map(column => [column, this.form.box(column)?.read()]));
    return Boolean(pointing) && isSightOf(this.session, pointing, cells);
  }

  follow(session) {
    const hasNewPlan = this.chosen.step && this.chosen.step.plan !== session.plan?.id;
    if (hasNewPlan && !this.form.hasReading) {
      this.chosen = {};
    }
    if (!this.chosen.step) {
      this.form.write(offeredPointing(session));
    }
    super.follow(session);
  }

  /** Shows another pointing of the plan, and copies it into the form. */
  goTo(index) {
    const { id, pointings } = this.session.plan;
    const pointing = Math.max(0, Math.min(index, pointings.length - 1));
    this.chosen.step = { plan: id, pointing };
    this.form.write(cellsForPointing(this.session, pointings[pointing]));
    this.save();
  }

  read() {
    const reading = super.read();
    const { plan } = this.session;
    const step = plan ? { plan: plan.id, pointing: this.isAsPlanned ? this.pointingIndex : undefined } : undefined;
    const { date, ...undated } = reading.cells;
    return { ...reading, cells: this.#mustWrite(date) ? reading.cells : undated, step };
  }

  noteEdit(column, timedAt) {
    super.noteEdit(column, timedAt);
    this.chosen.step ??= { plan: this.session.plan?.id, pointing: nextIndex(this.session) };
    if (column === "target") {
      this.form.write({ limb: this.#lastLimbOf(this.form.box("target").read()) });
    }
  }

  /** The header's own date is left out, so that amending it mends the sights too. */
  #mustWrite(date) {
    if (!canDate(this.session) || this.form.readingMs === undefined) {
      return Boolean(this.chosen.date);
    }
    return needsOwnDate(this.session, this.form.readingMs, date);
  }

  /** A limb belongs to its body, and must not stay behind when the target changes. */
  #lastLimbOf(target) {
    const last = this.session.rows.findLast(row => isSameName(row.cells.target, target));
    return isMark(this.session, target) ? "" : (last?.cells.limb ?? "");
  }
}
