// Booking at the instrument: the forms, the plan's next pointing, and what the outbox is doing.
import { clockThatKeeps } from "./clock.js";
import { Outbox } from "./outbox.js";

const RETRY_MS = 4000;
const POINTING = ["set", "target", "face", "limb"];

const element = id => document.getElementById(id);
const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
const { session, keeps, token, worker } = element("booking").dataset;
const outbox = new Outbox(session, token);
const clock = clockThatKeeps(keeps);
const forms = [...document.querySelectorAll("form[data-table]")];
const steps = [...(element("steps")?.children ?? [])];

// The plan is the address's query. It is remembered with the step reached, for a return by a plain link.
const memory = `astroledger-plan:${session}`;
const remembered = JSON.parse(localStorage.getItem(memory));
const sightsBooked = Number(document.querySelector("[data-sights]").dataset.sights);
let step = remembered?.query === location.search ? remembered.step : remembered ? 0 : sightsBooked;

/** The form takes the plan's pointing, unless the observer has left the plan for one of their own. */
function goTo(next, own) {
  step = Math.max(0, Math.min(next, steps.length - 1));
  localStorage.setItem(memory, JSON.stringify({ query: location.search, step, own }));
  steps.forEach((one, at) => (one.hidden = at !== step));
  const pointing = own ?? steps[step]?.dataset;
  for (const name of pointing?.target ? POINTING : []) {
    if (element("sight")?.elements[name]) {
      element("sight").elements[name].value = pointing[name] ?? "";
    }
  }
}

function complain(form, message) {
  Object.assign(form.querySelector(".fault"), { textContent: message ?? "", hidden: !message });
}

/** An angle with an empty box is refused here: joined up, its seconds would be read as minutes. */
function cellsOf(form) {
  const typed = new FormData(form);
  const cells = {};
  for (const name of new Set(typed.keys())) {
    const parts = typed.getAll(name).map(part => part.trim());
    const angle = form.querySelector(`.angle:has([name="${name}"])`);
    if (parts.some(Boolean) && !parts.every(Boolean)) {
      throw new Error(`Fill every box of the ${name} reading, with 0 if need be.`);
    }
    if (parts[0]) {
      cells[name] = angle ? [...parts, angle.dataset.unit ?? ""].join(" ").replaceAll(",", ".").trim() : parts[0];
    }
  }
  if (Object.keys(cells).every(name => POINTING.includes(name))) {
    throw new Error("Time the contact, or type a reading.");
  }
  return cells;
}

function book(event) {
  event.preventDefault();
  const form = event.target;
  const { table, mends } = form.dataset;
  let cells;
  try {
    cells = cellsOf(form);
    outbox.add({ table, cells }, mends);
  } catch (fault) {
    complain(form, fault.message);
    return;
  }
  complain(form, null);
  delete form.dataset.mends;
  [...form.elements].filter(field => field.name && !POINTING.includes(field.name)).forEach(field => (field.value = ""));
  if (table === "sights") {
    const planned = steps[mends ? step - 1 : step]?.dataset.target === cells.target;
    goTo(step + (planned && !mends ? 1 : 0), planned ? undefined : cells);
  }
}

function mend({ key, table, cells, refusal }) {
  const form = forms.find(one => one.dataset.table === table);
  form.reset();
  form.dataset.mends = key;
  form.closest("details")?.setAttribute("open", "");
  for (const [name, value] of Object.entries(cells)) {
    const boxes = form.querySelectorAll(`.angle [name="${name}"]`);
    if (boxes.length > 0) {
      boxes.forEach((box, at) => (box.value = value.split(" ")[at] ?? ""));
    } else if (form.elements[name]) {
      form.elements[name].value = value;
    }
  }
  complain(form, `What you book now takes the place of the refused reading. ${refusal}`);
  form.querySelector("input").focus();
}

function discard({ key }) {
  if (confirm("Discard this reading? It is nowhere else.")) {
    outbox.remove(key);
    outbox.send();
  }
}

function waitingRow(reading) {
  const row = make("li", { textContent: Object.entries(reading.cells).map(cell => cell.join(" ")).join(", ") });
  if (reading.refusal) {
    row.append(
      make("p", { className: "fault", textContent: reading.refusal }),
      make("button", { textContent: "Mend it", onclick: () => mend(reading), hidden: forms.length === 0 }),
      make("button", { textContent: "Discard it", onclick: () => discard(reading) }));
  }
  return row;
}

function showOutbox() {
  const { readings, obstacle } = outbox;
  const count = readings.length === 1 ? "1 reading is" : `${readings.length} readings are`;
  const isRefused = readings.some(reading => reading.refusal);
  const status =
    readings.length === 0 ? "Every reading is in the ledger."
    : isRefused ? `The ledger refused a reading. ${count} kept on this device until it is mended.`
    : obstacle === "signed out" ? `${count} kept on this device. Load the page again and sign in, to send them.`
    : obstacle ? `No connection. ${count} kept on this device, to be sent when it returns.`
    : "Sending…";
  if (element("connection").textContent !== status) {
    element("connection").textContent = status;
    element("connection").classList.toggle("waits", readings.length > 0 && (isRefused || obstacle !== null));
  }
  element("waiting").replaceChildren(...readings.map(waitingRow));
  element("closing")?.querySelector("button").toggleAttribute("disabled", readings.length > 0);
}

let latestProgress = 0;

async function showProgress() {
  const asked = ++latestProgress;
  const answer = outbox.readings.length > 0 && !outbox.readings[0].refusal
    ? null
    : await fetch(`/observe/${session}/progress`, { redirect: "error" }).catch(() => null);
  const html = answer?.ok && (await answer.text());
  if (html && asked === latestProgress) {
    element("progress").innerHTML = html;
  }
}

// The instant is that of the touch: the finger's lifting, which makes the click, comes a varying time later.
function timeWith(button) {
  const age = event => Math.max(0, performance.now() - event.timeStamp);
  const time = event => (button.form.elements.clock.value = clock(Date.now() - age(event)));
  button.addEventListener("pointerdown", time);
  button.addEventListener("keydown", event => [" ", "Enter"].includes(event.key) && !event.repeat && time(event));
  button.addEventListener("click", event => {
    if (!button.form.elements.clock.value) {
      time(event);
    }
    navigator.vibrate?.(30);
  });
}

if (!location.search && remembered?.query && navigator.onLine) {
  location.replace(location.pathname + remembered.query);
} else {
  goTo(step, remembered?.query === location.search ? remembered.own : undefined);
}

for (const form of forms) {
  form.addEventListener("submit", book);
}
for (const button of document.querySelectorAll("[data-times]")) {
  if (clock) {
    timeWith(button);
  } else {
    Object.assign(button, { disabled: true, textContent: `Type the clock: it keeps ${keeps}` });
  }
}
for (const button of document.querySelectorAll("[data-step]")) {
  button.addEventListener("click", () => goTo(step + Number(button.dataset.step)));
}

outbox.addEventListener("change", showOutbox);
outbox.addEventListener("booked", showProgress);
addEventListener("storage", showOutbox);
addEventListener("online", () => outbox.send());
setInterval(() => outbox.send(), RETRY_MS);
showOutbox();
outbox.send();

// So that the page can be opened again without a connection. A browser allows that over TLS, or on its own machine.
navigator.serviceWorker?.register(worker, { scope: "/observe/" }).then(() => navigator.serviceWorker.ready).then(({ active }) => {
  const assets = performance.getEntriesByType("resource").map(entry => entry.name).filter(name => name.includes("/assets/"));
  active.postMessage([location.pathname + location.search, ...assets]);
}).catch(() => {});
