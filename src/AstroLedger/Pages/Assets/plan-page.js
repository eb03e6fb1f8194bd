// The page that plans a night. It offers the device's date, and takes a night's plan along on the device.
import { clockThatKeeps, dateOf, deviceZone } from "./clock.js";
import { keepPages } from "./offline-cache.js";
import { keepPlan } from "./plans.js";

function offerLocalDate() {
  if (!new URLSearchParams(location.search).has("date")) {
    document.querySelector("main input[name=date]").value = dateOf(clockThatKeeps(deviceZone())(Date.now()));
  }
}

function offerToTakeAlong(actions) {
  const link = actions.querySelector("a.primary");
  const keep = () => keepPlan(link.search, actions.dataset.title, JSON.parse(actions.dataset.plan));
  link.addEventListener("click", keep);
  actions.querySelector("button").addEventListener("click", async () => {
    keep();
    actions.querySelector("[role=status]").textContent = (await keepPages())
      ? "It is on this device, under Observe. No connection is needed."
      : "It is on this device, under Observe. Open that page before you lose the connection.";
  });
}

offerLocalDate();
document.querySelectorAll("[data-plan]").forEach(offerToTakeAlong);
