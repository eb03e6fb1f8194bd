// Runs on every page of an observer. It sends what the device holds, says if something waits, and prepares for a
// night without a connection.
import { allRecords, forget, loaded, onChange } from "./device-store.js";
import { createElement, renderIfChanged } from "./dom.js";
import { titleOf } from "./header.js";
import { isReachable } from "./ledger-client.js";
import { forgetPages, keepPages } from "./offline-cache.js";
import { forgetPlans } from "./plans.js";
import { expectedSession } from "./queue.js";
import { describeQueue } from "./queue-status.js";
import { keepSending, obstacleFor } from "./sender.js";

const FORGET_AFTER_MS = 30 * 24 * 3600 * 1000;

const banners = createElement("div", { className: "unsent", role: "status" });
const signOutFault =
  createElement("p", { className: "fault", role: "alert" }, "No connection, so you are still signed in.");

function showWhatWaits() {
  const waiting = allRecords()
    .filter(record => record.queue.length > 0 && !location.pathname.endsWith(record.id))
    .map(record => ({ id: record.id, title: titleFor(record), ...describeQueue(record, obstacleFor(record.id)) }))
    .filter(status => status.isHeldUp);
  renderIfChanged(banners, waiting, () => waiting.map(createBanner));
}

function titleFor(record) {
  const session = expectedSession(record);
  return session ? titleOf(session) : "A session";
}

function createBanner({ id, title, text }) {
  const link = createElement("a", { href: `/observe/${id}`, textContent: title });
  return createElement("p", { className: "banner warning" }, link, `: ${text}`);
}

/** The next person must not find this one's sessions. What has not been sent stays, since it is nowhere else. */
function forgetAtSignOut(form) {
  form.addEventListener("submit", async event => {
    event.preventDefault();
    if (!(await isReachable())) {
      form.ariaBusy = null;
      (form.closest(".account") ?? form).after(signOutFault);
      return;
    }
    forgetPlans();
    await Promise.allSettled([forgetPages(), forget(record => record.queue.length === 0)]);
    form.submit();
  });
}

document.querySelector(".title").after(banners);
document.querySelectorAll("form[action='/sign-out']").forEach(forgetAtSignOut);
onChange(showWhatWaits);
keepSending();
keepPages();
loaded.then(() => forget(record => record.queue.length === 0 && Date.now() - record.changedAt > FORGET_AFTER_MS));
