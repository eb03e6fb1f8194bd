// The button that times a contact.
import { readingOf } from "./clock.js";
import { createButton, createElement } from "./dom.js";

const VIBRATION_MS = 30;

/** A finger that moves further than this between touching and lifting is scrolling. */
const MOST_TRAVEL_PIXELS = 24;

/**
 * Gives { button, undo }. The button fills `field` from the device's `clock`. Where it replaces a time, `undo` appears
 * and brings that time back. The `input` event of a new time has that clock time as its `timedAt`.
 */
export function createTimingButton(label, field, clock) {
  const button = createElement("button", { type: "button", className: "primary tap", textContent: label });
  const undo = createButton("", () => show(undo.value, ""), { className: "plain undo", hidden: true });
  let touch = null;

  function show(reading, replaced, timedAt) {
    field.value = reading;
    field.dispatchEvent(Object.assign(new Event("input", { bubbles: true }), { timedAt }));
    Object.assign(undo, { value: replaced, textContent: `Back to ${replaced}`, hidden: !replaced });
  }

  function take(instant) {
    show(readingOf(clock(instant)), field.value, clock(instant));
    navigator.vibrate?.(VIBRATION_MS);
  }

  // The instant is that of the touch, since the finger lifts a varying time later. It counts only when the finger has
  // lifted, because until then the touch may become a scroll.
  button.addEventListener("pointerdown", event => (touch = { event, instant: instantOf(event) }));
  button.addEventListener("pointercancel", () => (touch = null));
  button.addEventListener("pointerleave", () => (touch = null));
  button.addEventListener("pointerup", event => {
    if (touch && distanceBetween(touch.event, event) <= MOST_TRAVEL_PIXELS) {
      take(touch.instant);
    }
    touch = null;
  });
  button.addEventListener("contextmenu", event => event.preventDefault());

  button.addEventListener("keydown", event => {
    if ([" ", "Enter"].includes(event.key)) {
      event.preventDefault();
      if (!event.repeat) {
        take(instantOf(event));
      }
    }
  });

  // A screen reader may click with neither a touch nor a key. Such a click has no count.
  button.addEventListener("click", event => event.detail === 0 && !field.value && take(instantOf(event)));
  return { button, undo };
}

/** The page may have been busy since the event happened. */
function instantOf(event) {
  return Date.now() - Math.max(0, performance.now() - event.timeStamp);
}

function distanceBetween(first, second) {
  return Math.hypot(first.clientX - second.clientX, first.clientY - second.clientY);
}
