// The page that begins a session. The session exists on the device from the press, with or without a connection.
import { clockThatKeeps, dateOf, readingOf, startOfDate } from "./clock.js";
import { newCommand, newSessionId } from "./commands.js";
import { allRecords, forget, loaded, onChange, recordFor, update } from "./device-store.js";
import { countOf, createElement, joinParts, renderIfChanged } from "./dom.js";
import { headerValue, titleOf } from "./header.js";
import { HeaderForm } from "./header-form.js";
import { Obstacle, Refusal } from "./ledger-client.js";
import { keepPages } from "./offline-cache.js";
import { keepPlan, keptPlans, parametersFromHeader, planFor } from "./plans.js";
import { expectedSession, withReplacement } from "./queue.js";
import { describeObstacle } from "./queue-status.js";
import { give, send } from "./sender.js";

/** The page waits this long to hear of a refusal, and then goes on as it would without a connection. */
const ANSWER_MS = 5000;

const link = new URLSearchParams(location.search);
const element = document.querySelector("form[action^='/observe/begin']");
const form = new HeaderForm(element, link);

/** The session whose refused header is being mended, if any. */
const mendedId = link.get("mend");

async function begin(event) {
  event.preventDefault();
  if (element.ariaBusy) {
    return;
  }
  element.ariaBusy = "true";
  form.clearFault();
  try {
    const faults = form.findFaults();
    const refusal = faults.length === 0 && (await (refusedOpening() ? mendHeader() : openSession()));
    form.showFaults(refusal ? [refusal] : faults);
  } catch (error) {
    form.showFaults([describeFailure(error)]);
  } finally {
    element.ariaBusy = null;
  }
}

/** Leads to the new session, or gives the ledger's refusal. */
async function openSession() {
  const opening = form.read();
  const plan = element.elements.plan.value ? await planFor(planParameters(opening.header)) : null;
  const id = newSessionId();
  const commands = [newCommand("open", opening), plan && newCommand("plan", { plan })].filter(Boolean);
  await Promise.all(commands.map(command => give(id, command)));
  navigator.storage?.persist();
  const refusal = await goOnUnlessRefused(id);
  if (refusal) {
    await forget(record => record.id === id);
  }
  return refusal;
}

async function mendHeader() {
  const mended = { ...refusedOpening(), ...form.read(), refusal: undefined };
  await update(mendedId, record => withReplacement(record, mended));
  return goOnUnlessRefused(mendedId);
}

async function goOnUnlessRefused(id) {
  await Promise.race([send(), new Promise(resolve => setTimeout(resolve, ANSWER_MS))]);
  const refusal = recordFor(id).queue.find(command => command.kind === "open")?.refusal;
  if (!refusal) {
    location.assign(`/observe/${id}`);
  }
  return refusal;
}

function refusedOpening() {
  return recordFor(mendedId).queue.find(command => command.kind === "open" && command.refusal);
}

function describeFailure(error) {
  if (error instanceof Obstacle) {
    const advice = "No plan for this date, place and clock is on this device. Choose “No plan” to begin without one.";
    return { message: `${describeObstacle(error)} ${advice}`, field: "plan" };
  }
  return error instanceof Refusal
    ? { message: error.message, field: error.field ?? "plan" }
    : { message: `This device could not keep the session: ${error.message}` };
}

/** The plan is that of the link, with whatever the form now says in its place. */
function planParameters(header) {
  const session = { header };
  const targets = element.elements.plan.value;
  return {
    ...Object.fromEntries(link),
    ...parametersFromHeader(header),
    ...planDate(headerValue(session, "date"), headerValue(session, "clock keeps") ?? "UTC"),
    mark: headerValue(session, "mark") ?? "",
    kind: form.instrument,
    targets: targets === "any" ? "" : targets,
  };
}

/** A plan's date is that of its first evening, so it moves with the header's. A new plan for today begins now. */
function planDate(date, keeps) {
  const days = [link.get("date"), date, form.offeredDate].map(startOfDate);
  if (link.has("first-date") && !days.includes(null)) {
    const [planned, typed, offered] = days;
    return { date: dateOf(planned + typed - offered) };
  }
  const now = clockThatKeeps(keeps)?.(Date.now());
  const isToday = now !== undefined && date === dateOf(now);
  return isToday ? { date, from: readingOf(now).slice(0, "HH:mm".length) } : { date };
}

/** The ledger lists the open sessions that it knows of. These are the others, and the plans that were taken along. */
function showWhatIsHere() {
  const isListed = id => document.querySelector(`#open-sessions a[href$="${id}"]`);
  const sessions = allRecords()
    .map(record => ({ record, session: expectedSession(record) }))
    .filter(({ record, session }) => session && (session.state === "open" || record.queue.length > 0))
    .filter(({ record }) => !isListed(record.id))
    .map(({ record, session }) => ({
      href: `/observe/${record.id}`,
      title: titleOf(session),
      note: joinParts(headerValue(session, "date"), countOf(session.rows.length, "row"), session.state),
    }));
  const plans = keptPlans()
    .filter(({ query }) => query !== location.search)
    .map(({ query, title }) => ({ href: `/observe${query}`, title, note: "A plan that was taken along" }));
  const items = link.has("first-date") || mendedId ? [] : [...sessions, ...plans];
  const list = document.getElementById("on-device");
  list.closest("section").hidden = items.length === 0;
  renderIfChanged(list, items, () => items.map(({ href, title, note }) =>
    createElement("li", {}, createElement("a", { href }, title), createElement("small", {}, note))));
}

/** A link to a plan may have come from another device, so the plan is fetched while there is a connection. */
async function takePlanAlong() {
  const { header } = form.read();
  const plan = await planFor(planParameters(header)).catch(() => null);
  if (plan) {
    keepPlan(location.search, joinParts(titleOf({ header }), headerValue({ header }, "date")), plan);
  }
}

async function showReadiness() {
  document.getElementById("readiness").textContent = (await keepPages())
    ? "This device is ready for a night without a connection."
    : "Without a connection, this device can book only while the page stays open.";
}

// A form that was posted and refused shows what was typed.
if (!document.body.dataset.address) {
  form.fillFromLink();
}
element.addEventListener("submit", begin);
onChange(showWhatIsHere);
showReadiness();
if (link.has("first-date")) {
  takePlanAlong();
}
loaded.then(() => {
  const opening = refusedOpening();
  if (opening) {
    form.fillFromCommand(opening);
    element.closest("section").querySelector("h2").firstChild.textContent = "Mend the header ";
    element.querySelector(".submit button").textContent = "Save the header";
    document.getElementById("open-sessions")?.remove();
    form.showFaults([opening.refusal, ...form.findFaults().filter(({ field }) => field !== opening.refusal.field)]);
  }
});
