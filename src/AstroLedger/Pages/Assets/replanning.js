// The form that plans the rest of a session again, or drops its plan.
import { dateOf, readingOf } from "./clock.js";
import { newCommand } from "./commands.js";
import { canDate, dateForReading, lastTime, presentOfSession } from "./dating.js";
import { countOf } from "./dom.js";
import { clockKeeps, headerValue, markNames, methodOf } from "./header.js";
import { fetchPlan, Obstacle, Refusal } from "./ledger-client.js";
import { parseClock } from "./notation.js";
import { bookedSets, nextIndex } from "./plan-progress.js";
import { parametersFromHeader } from "./plans.js";
import { describeObstacle } from "./queue-status.js";
import { give } from "./sender.js";

/** A new plan leaves this long to get ready. */
const READY_MS = 2 * 60_000;

const KEPT_PARAMETERS = ["accuracy", "targets", "mark-azimuth"];

const fold = document.getElementById("replanning");
const form = fold.querySelector("form");
const fault = form.querySelector(".fault");

/** `currentSession` gives the session as it is expected at that moment. */
export function enableReplanning(id, currentSession) {
  fold.querySelector("summary").addEventListener("click", () => fold.open || offerParameters(currentSession()));
  form.addEventListener("submit", event => {
    event.preventDefault();
    planAgain(id, currentSession());
  });
  document.getElementById("drop-plan").addEventListener("click", () => follow(id, null));
}

export function showPlanSummary({ plan }) {
  const sets = plan && countOf(new Set(plan.pointings.map(pointing => pointing.set)).size, "set");
  const accuracy = plan?.parameters.accuracy ? `, for an accuracy of ${plan.parameters.accuracy}` : "";
  document.getElementById("plan-summary").textContent = plan ? `The plan has ${sets}${accuracy}.` : "There is no plan.";
  document.getElementById("drop-plan").hidden = !plan;
}

/** The form begins with what the present plan was asked for, and with the sets that it has left. */
function offerParameters(session) {
  const { plan } = session;
  KEPT_PARAMETERS.forEach(name => (form.elements[name].value = plan?.parameters[name] ?? ""));
  const setsLeft = new Set(plan?.pointings.slice(nextIndex(session)).map(pointing => pointing.set)).size;
  form.elements.sets.value = setsLeft > 0 && !plan.parameters.accuracy ? setsLeft : "";
  form.elements.from.value = "";
  fault.textContent = "";
}

async function planAgain(id, session) {
  const asked = Object.fromEntries(new FormData(form));
  const sets = bookedSets(session);
  form.ariaBusy = "true";
  try {
    const plan = await fetchPlan({
      "date": headerValue(session, "date") ?? "",
      ...session.plan?.parameters,
      ...parametersFromHeader(session.header),
      ...asked,
      ...findStart(session, asked.from.trim()),
      "method": methodOf(session),
      "clock-keeps": clockKeeps(session),
      "kind": session.instrument,
      "mark": markNames(session)[0] ?? "",
      "first-set": Math.max(sets.length, ...sets.map(Number).filter(Number.isInteger)) + 1,
      "sets-done": sets.length,
      "last-north": lastNorth(session) ?? "",
    });
    await follow(id, plan);
  } catch (error) {
    if (!(error instanceof Obstacle || error instanceof Refusal)) {
      throw error;
    }
    const isRefused = error instanceof Refusal;
    fault.textContent = isRefused ? error.message : `${describeObstacle(error)} Only the ledger can plan.`;
  } finally {
    form.ariaBusy = null;
  }
}

/** Where north lay on the circle in the last set that was booked. A plan that has had no sight yet remembers that. */
function lastNorth(session) {
  const sets = bookedSets(session);
  const planned = session.plan?.pointings.findLast(pointing => sets.includes(String(pointing.set)));
  return planned?.northDegrees ?? session.plan?.parameters["last-north"] ?? (sets.length > 0 ? 0 : undefined);
}

/** From the time that was asked for; else from now, or from the last reading if the night is typed in afterwards. */
function findStart(session, asked) {
  if (!canDate(session)) {
    return {};
  }
  const { written, ms } = parseClock(asked);
  if (written) {
    return { from: written, date: dateForReading(session, "sights", ms), night: "" };
  }
  const start = presentOfSession(session) ?? lastTime(session);
  if (asked || start === null) {
    return {};
  }
  return { from: readingOf(start + READY_MS).slice(0, "HH:mm".length), date: dateOf(start + READY_MS), night: "" };
}

async function follow(id, plan) {
  fold.open = false;
  await give(id, newCommand("plan", { plan }));
  scrollTo(0, 0);
}
