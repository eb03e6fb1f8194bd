// The conveniences that every page has. All but booking, scans and the map also work without JavaScript.
import { createElement } from "./dom.js";

const SECONDS_IN_YEAR = 365 * 24 * 3600;
const FORM_BUSY_MS = 15_000;
const REFRESH_MS = 700;
const ISO_DATE = /(\b\d{4}-\d\d-\d\d\b)/;

function savePreference(name, value) {
  document.cookie = `astroledger-${name}=${value}; path=/; max-age=${SECONDS_IN_YEAR}; samesite=lax`;
}

function savedTheme() {
  return document.cookie.match(/astroledger-theme=(light|dark|night)/)?.[1] ?? "auto";
}

function showTheme(theme) {
  document.documentElement.dataset.theme = theme;
  for (const button of document.querySelectorAll("[data-choose-theme]")) {
    button.setAttribute("aria-pressed", button.dataset.chooseTheme === theme);
  }
}

function handleButtonClick(event) {
  const { chooseTheme, chooseAngles, prints } = event.target.closest("button")?.dataset ?? {};
  if (chooseTheme) {
    savePreference("theme", chooseTheme);
    showTheme(chooseTheme);
  } else if (chooseAngles) {
    savePreference("angles", chooseAngles);
    location.reload();
  } else if (prints !== undefined) {
    print();
  }
}

function focusSearchOnSlash(event) {
  if (event.key === "/" && !event.target.closest("input, textarea, select")) {
    event.preventDefault();
    document.querySelector("input[type=search]")?.focus();
  }
}

/** A form that is sent again while it is on its way would be refused as a repeat. */
function preventDoubleSubmit(event) {
  const form = event.target;
  if (form.method !== "post" || event.defaultPrevented) {
    return;
  }
  if (form.ariaBusy) {
    event.preventDefault();
  }
  form.ariaBusy = "true";
  setTimeout(() => (form.ariaBusy = null), FORM_BUSY_MS);
}

/** A refused form is answered at the form's address, where a reload would send it again. */
function restorePageAddress() {
  if (document.body.dataset.address) {
    history.replaceState(null, "", document.body.dataset.address);
  }
}

function sendFormWhenFilesArrive(input) {
  input.addEventListener("change", () => {
    if (input.files.length > 0) {
      input.form.requestSubmit();
    }
  });
  input.addEventListener("dragenter", () => input.classList.add("dragged-over"));
  input.addEventListener("dragleave", () => input.classList.remove("dragged-over"));
  input.addEventListener("drop", () => input.classList.remove("dragged-over"));
}

/** Fetches a part of the page that shows the progress of long work, until the server's copy says that it is done. */
async function refreshUntilDone(part) {
  let isDone = false;
  while (!isDone) {
    await new Promise(resolve => setTimeout(resolve, REFRESH_MS));
    const response = await fetch(part.dataset.refreshFrom, { redirect: "error" }).catch(() => null);
    if (response?.ok) {
      const page = new DOMParser().parseFromString(await response.text(), "text/html");
      const freshPart = page.getElementById(part.id);
      part.replaceChildren(...freshPart.childNodes);
      isDone = !freshPart.dataset.refreshFrom;
    }
  }
}

/** A browser breaks a line at any hyphen. A date in a <time> stays whole, and can still be searched and copied. */
function keepDatesWhole(content) {
  const walker = document.createTreeWalker(content, NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode()) {
    texts.push(walker.currentNode);
  }
  for (const text of texts) {
    if (ISO_DATE.test(text.data) && !text.parentElement.closest("time, svg, pre, option, textarea, script")) {
      const pieces = text.data.split(ISO_DATE)
        .map(piece => (ISO_DATE.test(piece) ? createElement("time", { textContent: piece }) : piece));

      // The pieces share one element, because a flex or grid container would set each apart.
      const sentence = createElement("bdi", { dir: "ltr" });
      sentence.append(...pieces);
      text.replaceWith(sentence);
    }
  }
}

// The server has set the theme already, but a cached page has the one that was chosen when it was cached.
showTheme(savedTheme());
restorePageAddress();
document.addEventListener("click", handleButtonClick);
document.addEventListener("keydown", focusSearchOnSlash);
document.addEventListener("submit", preventDoubleSubmit);
document.querySelectorAll("[data-sends-form]").forEach(sendFormWhenFilesArrive);
document.querySelectorAll("[data-refresh-from]").forEach(refreshUntilDone);
keepDatesWhole(document.querySelector("main"));
