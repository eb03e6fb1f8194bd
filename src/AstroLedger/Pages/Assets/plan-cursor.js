/**
 * The observer's place in the night's plan. The server lists all the pointings, and this shows one at a time.
 *
 * The plan is defined by the query of the page's address. That query is saved on the device with the place reached,
 * so that a link without a query leads back to the same plan.
 */
export class PlanCursor {
  #steps = [...(document.getElementById("steps")?.children ?? [])];
  #index = 0;
  #storageKey;
  #onPointing;

  /** `onPointing` is given the set, target, face and limb that the form should show next. */
  constructor(session, onPointing) {
    this.#storageKey = `astroledger-plan:${session}`;
    this.#onPointing = onPointing;
    for (const button of document.querySelectorAll("[data-step]")) {
      button.addEventListener("click", () => this.#goTo(this.#index + Number(button.dataset.step)));
    }
  }

  /** Goes to where this device left off. A device that is new to the session skips the sights that are booked. */
  resume() {
    const saved = JSON.parse(localStorage.getItem(this.#storageKey));
    if (!saved) {
      this.#goTo(Number(document.querySelector("[data-sights]").dataset.sights));
    } else if (saved.query === location.search) {
      this.#goTo(saved.step, saved.own);
    } else if (!location.search && navigator.onLine) {
      location.replace(location.pathname + saved.query);
    } else {
      this.#goTo(0);
    }
  }

  /**
   * Moves on after a sight of the planned target. After any other, the plan waits and the form keeps that target.
   * A sight that replaces a refused one does not move on, because the refused one did.
   */
  followSight(cells, { isReplacement }) {
    const plannedIndex = isReplacement ? this.#index - 1 : this.#index;
    if (this.#steps[plannedIndex]?.dataset.target === cells.target) {
      this.#goTo(plannedIndex + 1);
    } else {
      this.#goTo(this.#index, cells);
    }
  }

  #goTo(index, ownPointing) {
    this.#index = Math.max(0, Math.min(index, this.#steps.length - 1));
    const saved = { query: location.search, step: this.#index, own: ownPointing };
    localStorage.setItem(this.#storageKey, JSON.stringify(saved));

    const currentStep = this.#steps[this.#index];
    for (const step of this.#steps) {
      step.hidden = step !== currentStep;
    }

    // The last step only says that the plan is done, and has no target.
    const pointing = ownPointing ?? currentStep?.dataset;
    if (pointing?.target) {
      this.#onPointing(pointing);
    }
  }
}
