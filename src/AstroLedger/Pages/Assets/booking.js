// The booking page. It joins the forms, the plan and the outbox, and shows what has become of each reading.
import { clockThatKeeps } from "./clock.js";
import { createElement } from "./dom.js";
import { Outbox } from "./outbox.js";
import { PlanCursor } from "./plan-cursor.js";
import { ReadingForm } from "./reading-form.js";

const RETRY_MS = 4000;

const { session, keeps, token, worker } = document.getElementById("booking").dataset;
const outbox = new Outbox(session, token);
const forms = [...document.querySelectorAll("form[data-table]")].map(element => new ReadingForm(element));
const sightForm = forms.find(form => form.table === "sights");
const plan = new PlanCursor(session, pointing => sightForm?.setPointing(pointing));
let latestResultRequest = 0;

function book(form) {
  const replacedKey = form.replacedKey;
  let cells;
  try {
    cells = form.readCells();
    outbox.add({ table: form.table, cells }, replacedKey);
  } catch (error) {
    form.showError(error.message);
    return;
  }
  form.clearReading();
  if (form === sightForm) {
    plan.followSight(cells, { isReplacement: replacedKey !== null });
  }
}

function mend(reading) {
  forms.find(form => form.table === reading.table).fillWithRefused(reading);
}

function discard(reading) {
  if (confirm("Discard this reading? It is nowhere else.")) {
    outbox.remove(reading.key);
    outbox.send();
  }
}

function createWaitingItem(reading) {
  const cells = Object.entries(reading.cells).map(([column, value]) => `${column} ${value}`);
  const item = createElement("li", { textContent: cells.join(", ") });
  if (reading.refusal) {
    item.append(
      createElement("p", { className: "fault", textContent: reading.refusal }),
      createElement("button", { textContent: "Mend it", onclick: () => mend(reading), hidden: forms.length === 0 }),
      createElement("button", { textContent: "Discard it", onclick: () => discard(reading) }),
    );
  }
  return item;
}

/** What the outbox is doing, in words, and whether its readings are held up. */
function describeOutbox({ readings, obstacle }) {
  if (readings.length === 0) {
    return { text: "Every reading is in the ledger.", isHeldUp: false };
  }
  const subject = readings.length === 1 ? "1 reading is" : `${readings.length} readings are`;
  const kept = `${subject} kept on this device`;
  if (readings.some(reading => reading.refusal)) {
    return { text: `The ledger refused a reading. ${kept} until it is mended.`, isHeldUp: true };
  }
  if (obstacle === "signed out") {
    return { text: `${kept}. Load the page again and sign in, to send them.`, isHeldUp: true };
  }
  if (obstacle === "offline") {
    return { text: `No connection. ${kept}, to be sent when it returns.`, isHeldUp: true };
  }
  return { text: "Sending…", isHeldUp: false };
}

function showOutbox() {
  const readings = outbox.readings;
  const { text, isHeldUp } = describeOutbox(outbox);

  // A screen reader announces every change of the status, so the same text is not set twice.
  const status = document.getElementById("connection");
  if (status.textContent !== text) {
    status.textContent = text;
    status.classList.toggle("waits", isHeldUp);
  }
  document.getElementById("waiting").replaceChildren(...readings.map(createWaitingItem));
  document.querySelector("#closing button")?.toggleAttribute("disabled", readings.length > 0);
}

/** Fetches the running result, unless another reading is about to be sent. An overtaken response is dropped. */
async function refreshRunningResult() {
  const request = ++latestResultRequest;
  if (outbox.hasReadingToSend) {
    return;
  }
  const response = await fetch(`/observe/${session}/progress`, { redirect: "error" }).catch(() => null);
  const html = response?.ok ? await response.text() : null;
  if (html && request === latestResultRequest) {
    document.getElementById("progress").innerHTML = html;
  }
}

/** Has the service worker cache this page and its assets, so that it can be reloaded without a connection. */
async function cacheForOfflineUse() {
  // A browser offers service workers only over TLS, or to a page from its own machine.
  if (!navigator.serviceWorker) {
    return;
  }
  await navigator.serviceWorker.register(worker, { scope: "/observe/" });
  const registration = await navigator.serviceWorker.ready;
  const assets = performance
    .getEntriesByType("resource")
    .map(entry => entry.name)
    .filter(address => address.includes("/assets/"));
  registration.active.postMessage([location.pathname + location.search, ...assets]);
}

plan.resume();

const clock = clockThatKeeps(keeps);
for (const form of forms) {
  form.onSubmit(() => book(form));
  if (clock) {
    form.enableTiming(clock);
  } else {
    form.disableTiming(`Type the clock: it keeps ${keeps}`);
  }
}

outbox.addEventListener("change", showOutbox);
outbox.addEventListener("booked", refreshRunningResult);
addEventListener("storage", showOutbox);
addEventListener("online", () => outbox.send());
setInterval(() => outbox.send(), RETRY_MS);
showOutbox();
outbox.send();

// Booking works without the cache, so a failure to fill it is not reported.
cacheForOfflineUse().catch(() => {});
