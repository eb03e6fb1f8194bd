// The booking page. Each press gives a command to the device's queue, and `render` derives the whole screen from the
// session and that queue. So the page is the same with and without a connection.
import { setupFor } from "./booking-setup.js";
import { showConnection, showFates, showPlanCard, showResult, showRows, showTargets } from "./booking-views.js";
import { describeCorrection } from "./checks.js";
import { newCommand, rowId } from "./commands.js";
import { loaded, onChange, recordFor } from "./device-store.js";
import { Entry, SightEntry } from "./entry.js";
import { rowFates } from "./fates.js";
import { saveAsFieldBook } from "./field-book.js";
import { titleOf } from "./header.js";
import { Mending } from "./mending.js";
import { showNotices } from "./notices.js";
import { confirmAction } from "./question.js";
import { expectedSession } from "./queue.js";
import { describeQueue } from "./queue-status.js";
import { BoxFault } from "./reading-boxes.js";
import { enableReplanning, showPlanSummary } from "./replanning.js";
import { give, obstacleFor, send, watch } from "./sender.js";
import { keepScreenAwake } from "./wake-lock.js";

const BUTTON_LABELS = { "sights": "Book the sight", "time signals": "Book the signal" };

const part = name => document.getElementById(name);

/** The page that is kept for use without a connection belongs to no session, so the address comes first. */
const id = location.pathname.toLowerCase().match(/[\da-f-]{36}/)?.[0] ?? part("booking").dataset.session;

/** The forms for the next sight and the next signal, by table, and the kind of session that they were made for. */
let entries = null;
let entriesAreFor = null;
let table = "sights";
let mending = null;

function currentSession() {
  return expectedSession(recordFor(id));
}

function render() {
  const record = recordFor(id);
  const session = currentSession();
  showNotices(record, session);
  part("booking").hidden = !session;
  if (!session) {
    return;
  }
  const setup = setupFor(session);
  const isOpen = session.state === "open";
  const fates = rowFates(record, session, setup);
  const queueStatus = describeQueue(record, obstacleFor(id));
  const mayMend = ({ fate }) => isOpen || fate === "refused";
  document.title = `${titleOf(session)} · AstroLedger`;
  document.querySelector("h1").textContent = titleOf(session);
  showForm(session, setup, isOpen);
  showPlanCard(session, entries.sights, () => stepBy(0));
  showTargets(session);
  if (mending) {
    showFates(fates.filter(({ row }) => rowId(row) === rowId(mending.row)), () => false);
  } else {
    showFates(fates, mayMend, beginMending);
  }
  showConnection(queueStatus);
  showRows(fates, mayMend, beginMending);
  showResult(session, queueStatus.isHeldUp);
  showPlanSummary(session);
  keepScreenAwake(isOpen);
}

function showForm(session, setup, isOpen) {
  const kind = [setup.method, setup.instrument, setup.keeps, setup.inGon].join();
  if (kind !== entriesAreFor) {
    entriesAreFor = kind;
    entries = {
      "sights": new SightEntry("sights", setup, id, noteEdit),
      "time signals": new Entry("time signals", setup, id, noteEdit),
    };
  }
  Object.values(entries).forEach(entry => entry.follow(session));
  const { element } = (mending ?? entries[table]).form;
  if (part("form").firstChild !== element) {
    part("form").replaceChildren(element);
  }

  const isEntering = isOpen && !mending;
  part("form").hidden = !isOpen && !mending;
  part("book").hidden = !isOpen && !mending;
  part("book").textContent = mending ? "Save the mending" : BUTTON_LABELS[table];
  part("tables").hidden = !isEntering;
  part("plan").hidden = !isEntering || table !== "sights" || !session.plan;
  part("mending").hidden = !mending;
  part("take-out").textContent = mending?.refused?.kind === "reading" ? "Discard it" : "Strike it out";
  part("replanning").hidden = !isOpen;
  part("close").hidden = !isOpen;
  part("correction").textContent = describeCorrection(session);
  for (const button of document.querySelectorAll("[data-table]")) {
    button.ariaPressed = button.dataset.table === table;
  }
}

function noteEdit() {
  showFault(null);
  render();
}

/** Shows why the press was refused, by the button, and leads to the box at fault. */
function showFault(message, field) {
  part("fault").textContent = message ?? "";
  if (field) {
    field.ariaInvalid = "true";
    field.focus();
  }
}

async function press() {
  try {
    showFault(null);
    await (mending ? saveMending() : book(entries[table]));
  } catch (fault) {
    const isOfBox = fault instanceof BoxFault;
    showFault(isOfBox ? fault.message : `This device could not keep the reading: ${fault.message}`, fault.field);
  }
}

/** The form is cleared at once, so that nothing typed after the press is lost, and filled again if the device fails. */
async function book(entry) {
  const command = newCommand("reading", entry.read());
  const restore = entry.clear();
  const bookedTable = table;
  table = "sights";
  showNextPointing();
  try {
    await give(id, command);
  } catch (fault) {
    restore();
    choose({ newTable: bookedTable });
    throw fault;
  }
}

/** A phone's keypad has pushed the card off the screen, and stays open until its field is left. */
function showNextPointing() {
  part("form").querySelector(":focus")?.blur();
  scrollTo(0, 0);
}

function beginMending(row) {
  const session = currentSession();
  const present = session.rows.find(other => rowId(other) === rowId(row));
  choose({ newMending: new Mending(id, present, setupFor(session)) });
  mending.form.element.addEventListener("input", noteEdit);
  showFault(null, mending.form.box(mending.refused?.refusal.field)?.fields[0]);
}

function saveMending() {
  const saved = mending.save();
  choose({});
  return saved;
}

async function takeOut() {
  const isDiscarded = mending.refused?.kind === "reading";
  const question = isDiscarded ? "Discard this reading? It is nowhere else." : "Strike this row out of the book?";
  if (await confirmAction(question, isDiscarded ? "Discard the reading" : "Strike the row out")) {
    const takenOut = mending.takeOut();
    choose({});
    await takenOut;
  }
}

/** Shows another form. What is typed in the sight's and the signal's stays. */
function choose({ newTable = table, newMending = null }) {
  table = newTable;
  mending = newMending;
  showFault(null);
  render();
  scrollTo(0, 0);
}

function stepBy(pointings) {
  entries.sights.goTo(entries.sights.pointingIndex + pointings);
  render();
}

async function close() {
  const unbooked = Object.values(entries).filter(entry => entry.form.hasReading);
  if (unbooked.length > 0 || mending) {
    if (!(await confirmAction("The form holds a reading that is not booked.", "Discard it and close"))) {
      choose({ newTable: unbooked[0]?.form.table, newMending: mending });
      return;
    }
    unbooked.forEach(entry => entry.clear());
  }
  const kept = give(id, newCommand("close"));
  choose({});
  await kept;
  await send();
  const { session, queue } = recordFor(id);
  if (session?.state === "closed" && queue.length === 0) {
    location.assign(`/sessions/${id}`);
  }
}

part("book").addEventListener("click", press);
part("take-out").addEventListener("click", takeOut);
part("cancel").addEventListener("click", () => choose({}));
part("close").addEventListener("click", close);
part("save").addEventListener("click", () => saveAsFieldBook(currentSession()));
part("session-link").href = `/sessions/${id}`;
for (const button of document.querySelectorAll("[data-table]")) {
  button.addEventListener("click", () => choose({ newTable: button.dataset.table }));
}
for (const button of document.querySelectorAll("[data-step]")) {
  button.addEventListener("click", () => stepBy(Number(button.dataset.step)));
}
enableReplanning(id, currentSession);
history.replaceState(null, "", `/observe/${id}`);
watch(id);
loaded.then(
  () => {
    onChange(render);
    render();
  },
  () => (part("no-storage").hidden = false));
