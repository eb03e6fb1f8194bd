// Says in words what has become of a session's queue.
import { countOf } from "./dom.js";
import { isHeldByState, nextToSend } from "./queue.js";

/** Gives { text, isHeldUp, needsSignIn }. */
export function describeQueue(record, obstacle) {
  const needsSignIn = obstacle?.kind === "signed out";
  if (record.queue.length === 0) {
    const text = ["Every reading is in the ledger.", obstacle && describeObstacle(obstacle)].filter(Boolean).join(" ");
    return { text, isHeldUp: false, needsSignIn };
  }
  const kept = `${describeWaiting(record.queue)} kept on this device.`;
  if (isHeldByState(record)) {
    return { text: `The session is ${record.session.state}. ${kept}`, isHeldUp: true };
  }
  if (!nextToSend(record)) {
    return { text: `${kept} What was refused must be mended or discarded.`, isHeldUp: true };
  }
  if (obstacle) {
    return { text: `${describeObstacle(obstacle)} ${kept}`, isHeldUp: true, needsSignIn };
  }
  return { text: "Sending…", isHeldUp: false };
}

export function describeObstacle({ kind, detail }) {
  return {
    "offline": "No connection.",
    "unavailable": `The ledger is unavailable just now (${detail}).`,
    "signed out": "Your sign-in has ended.",
    "forbidden": "The ledger does not let this account book.",
    "other account": `${detail} booked this, and is not signed in.`,
  }[kind];
}

export function signInAddress() {
  return `/sign-in?next=${encodeURIComponent(location.pathname)}`;
}

function describeWaiting(queue) {
  const readings = queue.filter(command => command.kind === "reading").length;
  const [count, noun] = readings > 0 ? [readings, "reading"] : [queue.length, "change"];
  return `${countOf(count, noun)} ${count === 1 ? "is" : "are"}`;
}
