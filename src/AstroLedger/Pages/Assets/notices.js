// What the booking page says of the session as a whole, with what the observer can do about it.
import { newCommand } from "./commands.js";
import { update } from "./device-store.js";
import { createButton, createElement, renderIfChanged } from "./dom.js";
import { confirmAction } from "./question.js";
import { isHeldByState } from "./queue.js";
import { describeObstacle, signInAddress } from "./queue-status.js";
import { describeRefusals } from "./refusals.js";
import { give, isMissing, obstacleFor, updateAndSend } from "./sender.js";

/** `session` is the one to expect, or null if the device does not know it. */
export function showNotices(record, session) {
  const notices = [describeState(record, session), ...describeRefusals(record, session), describeAuthor(record)]
    .filter(Boolean);
  renderIfChanged(document.getElementById("notices"), notices, () => notices.map(createNotice));
}

function createNotice({ text, actions = [] }) {
  const controls = actions.map(({ label, href, act }) =>
    href ? createElement("a", { className: "button", href }, label) : createButton(label, act));
  return createElement("div", { className: "banner warning" },
    createElement("p", { className: "lines" }, text),
    controls.length > 0 && createElement("p", { className: "actions" }, ...controls));
}

function describeState(record, session) {
  const { id } = record;
  if (!session) {
    return describeUnknown(id);
  }
  const toBook = { label: "See its book and its result", href: `/sessions/${id}` };
  if (session.state === "withdrawn") {
    const discard = { label: "Discard what waits", act: () => discardAfterAsking(id) };
    const actions = record.queue.length > 0 ? [toBook, discard] : [toBook];
    return { text: "This session is withdrawn. It takes no readings unless it is restored.", actions };
  }
  if (isHeldByState(record)) {
    return {
      text: "This session was closed elsewhere, before all that you booked had arrived.",
      actions: [
        { label: "Add the readings, and close it again", act: () => reopen(id, { closesAgain: true }) },
        { label: "Add the readings, and go on", act: () => reopen(id, { closesAgain: false }) },
      ],
    };
  }
  if (session.state === "open") {
    return null;
  }
  const goOn = { label: "Reopen it", act: () => reopenAfterAsking(id) };
  return record.queue.length > 0
    ? { text: "This session is closed on this device. The ledger closes it when all has arrived.", actions: [goOn] }
    : { text: "This session is closed.", actions: [toBook, goOn] };
}

function describeUnknown(id) {
  const toObserve = { label: "Begin a session", href: "/observe" };
  if (isMissing(id)) {
    return { text: "The ledger has no such session.", actions: [toObserve] };
  }
  const obstacle = obstacleFor(id);
  const action = obstacle?.kind === "signed out" ? { label: "Sign in", href: signInAddress() } : toObserve;
  return obstacle && { text: `${describeObstacle(obstacle)} This session is not on this device.`, actions: [action] };
}

function describeAuthor({ id }) {
  const obstacle = obstacleFor(id);
  if (obstacle?.kind !== "other account") {
    return null;
  }
  const withoutAuthors = record => ({ ...record, queue: record.queue.map(command => ({ ...command, author: null })) });
  return {
    text: `What waits here was booked by ${obstacle.detail}, and is sent when they sign in.`,
    actions: [{ label: "Send it under my name", act: () => updateAndSend(id, withoutAuthors) }],
  };
}

async function discardAfterAsking(id) {
  if (await confirmAction("What waits here is nowhere else, unless you have saved a field book.", "Discard it")) {
    await update(id, record => ({ ...record, queue: [] }));
  }
}

/** A closing that waits is dropped, since the observer has now said whether to close. */
async function reopen(id, { closesAgain }) {
  await update(id, record => ({ ...record, queue: record.queue.filter(command => command.kind !== "close") }));
  const reason = "Reopened for readings that were booked on a device before it learned of the closing";
  const commands = [newCommand("reopen", { reason }), ...(closesAgain ? [newCommand("close")] : [])];
  await Promise.all(commands.map(command => give(id, command)));
}

async function reopenAfterAsking(id) {
  if (await confirmAction("Until it is closed again, the session counts for nothing at its station.", "Reopen it")) {
    await give(id, newCommand("reopen", { reason: "Reopened at the instrument, to book more" }));
  }
}
