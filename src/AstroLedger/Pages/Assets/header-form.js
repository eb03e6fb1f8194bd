// The form that begins a session: the fields that its method and instrument need, and the values that it offers.
import { findUnitFault, formsOfMethod } from "./booking-setup.js";
import { clockThatKeeps, dateOf, deviceZone, startOfDate } from "./clock.js";
import { capitalise, createElement } from "./dom.js";
import { withPlainSigns } from "./notation.js";

const PREFIX = "header.";
const DEFAULT_MARK = "Mark";
const NAME_KEYS = ["station", "vessel", "observer", "instrument", "chronometer", "mark"];

/** A coordinate has digits, and no more than 59 in the places after its first. */
const COORDINATE = /^\D*\d+([.,]\d+)?([^\d.,]+[0-5]?\d([.,]\d+)?){0,2}\D*$/;

export class HeaderForm {
  #form;
  #link;
  #isDateTyped = false;

  /** `link` is the query of the address. A plan links here with its parameters, named as the header's keys are. */
  constructor(form, link) {
    this.#form = form;
    this.#link = link;
    form.addEventListener("input", ({ target }) => this.#noteEdit(target));
  }

  get instrument() {
    return this.#form.elements.kind.value;
  }

  /** The date of the plan's first pointing, or else of the present, by the clock that the form names. */
  get offeredDate() {
    const clock = clockThatKeeps(this.#value("clock keeps") || "UTC");
    const begins = Date.parse(this.#link.get("begins"));
    if (clock && !Number.isNaN(begins)) {
      return dateOf(clock(begins));
    }
    const today = dateOf((clock ?? clockThatKeeps(deviceZone()))(Date.now()));
    return this.#link.get("first-date") ?? this.#link.get("date") ?? today;
  }

  fillFromLink() {
    for (const field of this.#headerFields()) {
      field.value = this.#link.get(keyOf(field).replaceAll(" ", "-")) ?? field.value;
    }
    const { elements } = this.#form;
    const hasPlan = this.#link.has("first-date");
    elements.plan.value = hasPlan ? (this.#link.get("targets") ?? "any") : "";
    elements.programme.value = this.#link.get("programme") ?? "";
    this.#field("method").value ||= this.#field("method").options[0].value;
    this.#field("clock keeps").value ||= hasPlan ? "UTC" : deviceZone();
    this.#field("date").value = this.offeredDate;
    this.#showInstruments(this.#link.get("kind") ?? this.#suggestedInstrument());
  }

  /** Shows the command that opens a session, so that it can be mended. */
  fillFromCommand({ header, instrument, station, programme }) {
    const marks = header.filter(line => line.key === "mark").map(line => line.value);
    for (const field of this.#headerFields()) {
      field.value = header.find(line => line.key === keyOf(field))?.value ?? "";
    }
    const { elements } = this.#form;
    elements["further-marks"].value = marks.slice(1).join("; ");
    elements.meant.value = station ?? "";
    elements.programme.value = programme ?? "";
    elements.plan.closest(".field").hidden = true;
    this.#isDateTyped = true;
    this.#showInstruments(instrument);
  }

  /** The members of the command that opens the session. */
  read() {
    const { elements } = this.#form;
    const lines = this.#headerFields()
      .filter(field => !field.disabled)
      .map(field => ({ key: keyOf(field), value: this.#value(keyOf(field)) }));

    const mark = lines.find(line => line.key === "mark");
    if (mark) {
      mark.value ||= DEFAULT_MARK;
      lines.push(...elements["further-marks"].value.split(";").map(name => ({ key: "mark", value: name.trim() })));
    }
    return {
      header: lines.filter(line => line.value !== ""),
      instrument: this.instrument,
      station: elements.meant.value.trim() || undefined,
      programme: elements.programme.value.trim() || undefined,
    };
  }

  /** All that the device can see to be wrong, each as { message, field }. The ledger checks the rest. */
  findFaults() {
    return this.read().header
      .map(({ key, value }) => ({ key, value, fault: findFault(key, value) }))
      .filter(({ fault }) => fault)
      .map(({ key, value, fault }) => ({ message: `The ${key} ${value} ${fault}.`, field: key }));
  }

  /** Shows each refusal at its field if the form has that one, and else by the button. */
  showFaults(faults) {
    this.clearFault();
    for (const { message, field: name } of faults.toReversed()) {
      const field = [this.#field(name), this.#form.elements[name]].find(candidate => candidate && !candidate.disabled);
      const paragraph = createElement("p", { className: "fault lines", role: "alert", textContent: message });
      if (field) {
        field.closest("details")?.setAttribute("open", "");
        field.after(paragraph);
        field.ariaInvalid = "true";
        field.focus();
      } else {
        this.#form.querySelector(".submit").before(paragraph);
      }
    }
  }

  clearFault() {
    this.#form.querySelectorAll(".fault").forEach(paragraph => paragraph.remove());
    this.#form.querySelectorAll("[aria-invalid]").forEach(field => (field.ariaInvalid = null));
  }

  #noteEdit(field) {
    const key = keyOf(field);
    this.#isDateTyped ||= key === "date";
    if (key === "clock keeps" && !this.#isDateTyped) {
      this.#field("date").value = this.offeredDate;
    }
    if (field.name === "kind" || key === "method") {
      this.#showInstruments(this.instrument);
    } else if (key === "instrument") {
      this.#showInstruments(this.#suggestedInstrument() ?? this.instrument);
    }
  }

  /** A name such as "Plath sextant" says what kind of instrument it is. */
  #suggestedInstrument() {
    const name = this.#value("instrument").toLowerCase();
    return formsOfMethod(this.#value("method")).find(form => name.includes(form.instrument))?.instrument;
  }

  /** Offers the method's instruments, and only the fields that the chosen one has a use for. */
  #showInstruments(wanted) {
    const forms = formsOfMethod(this.#value("method"));
    const chosen = forms.find(form => form.instrument === wanted) ?? forms[0];
    const { elements } = this.#form;
    elements.kind.replaceChildren(...forms.map(({ instrument }) => new Option(capitalise(instrument), instrument)));
    elements.kind.value = chosen.instrument;
    for (const field of this.#headerFields()) {
      showField(field, chosen.keys.includes(keyOf(field)));
    }
    showField(elements["further-marks"], chosen.keys.includes("mark"));

    // The ledger knows a sextant's session by its horizon, if nothing else says so.
    this.#field("horizon").value ||= "sea";
  }

  #headerFields() {
    return [...this.#form.elements].filter(field => field.name.startsWith(PREFIX));
  }

  #field(key) {
    return this.#form.elements[PREFIX + key];
  }

  #value(key) {
    const text = this.#field(key).value.trim();
    return NAME_KEYS.includes(key) ? text : withPlainSigns(text);
  }
}

function findFault(key, value) {
  if (["latitude", "longitude"].includes(key) && !COORDINATE.test(value)) {
    return "is not an angle. Write it like 57 29 05";
  }
  if (key === "date" && /^\d{4}-/.test(value) && startOfDate(value) === null) {
    return "is not a day. Write it like 2026-03-20";
  }
  return findUnitFault(key, value);
}

function keyOf(field) {
  return field.name.slice(PREFIX.length);
}

function showField(field, isShown) {
  field.disabled = !isShown;
  field.closest(".field").hidden = !isShown;
}
