/** These columns say what is pointed at. They keep their values from one sight to the next. */
const POINTING_COLUMNS = ["set", "target", "face", "limb"];
const VIBRATION_MS = 30;

/**
 * The form for one row of a book's table: a sight or a time signal. Each field is named for its column. An angle has a
 * box each for degrees, minutes and seconds, which share one name.
 */
export class ReadingForm {
  #form;

  /** The outbox's key for the refused reading that the form now mends, or null. */
  replacedKey = null;

  constructor(form) {
    this.#form = form;
  }

  get table() {
    return this.#form.dataset.table;
  }

  get #timingButton() {
    return this.#form.querySelector("[data-times]");
  }

  onSubmit(listener) {
    this.#form.addEventListener("submit", event => {
      event.preventDefault();
      listener();
    });
  }

  /** The filled cells, by column. If they are no whole reading, this throws an error that the observer can read. */
  readCells() {
    const typed = new FormData(this.#form);
    const cells = {};
    for (const column of new Set(typed.keys())) {
      const parts = typed.getAll(column).map(part => part.trim());
      if (parts.every(part => part === "")) {
        continue;
      }

      // Joined up without its minutes, an angle's seconds would be read as minutes.
      if (parts.includes("")) {
        throw new Error(`Fill every box of the ${column} reading, with 0 if need be.`);
      }
      cells[column] = this.#joinParts(column, parts);
    }
    if (Object.keys(cells).every(column => POINTING_COLUMNS.includes(column))) {
      throw new Error("Time the contact, or type a reading.");
    }
    return cells;
  }

  setPointing(pointing) {
    for (const column of POINTING_COLUMNS) {
      this.#setCell(column, pointing[column] ?? "");
    }
  }

  /** Makes the form ready for the next reading of the same pointing. */
  clearReading() {
    this.showError(null);
    this.replacedKey = null;
    for (const field of this.#form.elements) {
      if (field.name && !POINTING_COLUMNS.includes(field.name)) {
        field.value = "";
      }
    }
  }

  /** Shows a refused reading again, to be corrected and booked in its place. */
  fillWithRefused({ key, cells, refusal }) {
    this.#form.reset();
    this.replacedKey = key;
    this.#form.closest("details")?.setAttribute("open", "");
    for (const [column, value] of Object.entries(cells)) {
      this.#setCell(column, value);
    }
    this.showError(`What you book now takes the place of the refused reading. ${refusal}`);
    this.#form.querySelector("input").focus();
  }

  /** Shows a message by the button. Null hides it. */
  showError(message) {
    const paragraph = this.#form.querySelector(".fault");
    paragraph.textContent = message ?? "";
    paragraph.hidden = !message;
  }

  /** Makes the timing button fill in the clock, as `clock` reads it at an instant in milliseconds. */
  enableTiming(clock) {
    const clockField = this.#form.elements.clock;
    const takeTime = event => {
      const ageMs = Math.max(0, performance.now() - event.timeStamp);
      clockField.value = clock(Date.now() - ageMs);
    };

    // The instant is that of the touch. A click comes only when the finger lifts, which is a varying time later.
    this.#timingButton.addEventListener("pointerdown", takeTime);
    this.#timingButton.addEventListener("keydown", event => {
      if ([" ", "Enter"].includes(event.key) && !event.repeat) {
        takeTime(event);
      }
    });

    // A screen reader may click with neither a touch nor a key.
    this.#timingButton.addEventListener("click", event => {
      if (!clockField.value) {
        takeTime(event);
      }
      navigator.vibrate?.(VIBRATION_MS);
    });
  }

  disableTiming(explanation) {
    this.#timingButton.disabled = true;
    this.#timingButton.textContent = explanation;
  }

  /** An angle is written with spaces between its parts, a decimal point, and its unit if that is not degrees. */
  #joinParts(column, parts) {
    const angle = this.#form.querySelector(`.angle:has([name="${column}"])`);
    if (!angle) {
      // Some keypads have no decimal point, only a comma.
      const isNumber = this.#form.elements[column].inputMode === "decimal";
      return isNumber ? parts[0].replace(",", ".") : parts[0];
    }
    const text = parts.join(" ").replaceAll(",", ".");
    return angle.dataset.unit ? `${text} ${angle.dataset.unit}` : text;
  }

  #setCell(column, value) {
    const angleBoxes = this.#form.querySelectorAll(`.angle [name="${column}"]`);
    if (angleBoxes.length > 0) {
      const parts = value.split(" ");
      for (const [index, box] of angleBoxes.entries()) {
        box.value = parts[index] ?? "";
      }
    } else if (this.#form.elements[column]) {
      this.#form.elements[column].value = value;
    }
  }
}
