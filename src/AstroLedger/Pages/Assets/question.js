// Asks the observer a question. The browser's own box would be white, and spoil the eye's adaptation to the dark.
import { createButton, createElement } from "./dom.js";

/** Resolves to whether the observer chose `action`. */
export function confirmAction(question, action) {
  return new Promise(resolve => {
    const answer = isConfirmed => {
      dialog.remove();
      resolve(isConfirmed);
    };
    const dialog = createElement("dialog", { className: "question", ariaLabel: question, onclose: () => answer(false) },
      createElement("p", {}, question),
      createButton("Go back", () => answer(false), { className: "primary" }),
      createButton(action, () => answer(true)));
    document.querySelector("main").append(dialog);
    dialog.showModal();
  });
}
