// What every page has. All of them but booking work without it.
import { sessionsWithReadingsWaiting } from "./outbox.js";

function prefer(name, value) {
  document.cookie = `astroledger-${name}=${value}; path=/; max-age=31536000; samesite=lax`;
}

function showTheme(theme) {
  document.documentElement.dataset.theme = theme;
  for (const button of document.querySelectorAll("[data-choose-theme]")) {
    button.setAttribute("aria-pressed", button.dataset.chooseTheme === theme);
  }
}

// A page that was kept for use without a connection has the theme of that time.
showTheme(document.cookie.match(/astroledger-theme=(light|dark|night)/)?.[1] ?? "auto");

// So that reloading a refused form's page does not send the form again.
if (document.body.dataset.address) {
  history.replaceState(null, "", document.body.dataset.address);
}

document.addEventListener("click", ({ target }) => {
  const { chooseTheme, chooseAngles, prints } = target.closest("button")?.dataset ?? {};
  if (chooseTheme) {
    prefer("theme", chooseTheme);
    showTheme(chooseTheme);
  } else if (chooseAngles) {
    prefer("angles", chooseAngles);
    location.reload();
  } else if (prints !== undefined) {
    print();
  }
});

document.addEventListener("keydown", event => {
  if (event.key === "/" && !event.target.closest("input, textarea, select")) {
    event.preventDefault();
    document.querySelector("input[type=search]")?.focus();
  }
});

// A second click while the first is on its way would be refused as a repeat.
document.addEventListener("submit", event => {
  if (event.target.method === "post" && !event.defaultPrevented) {
    if (event.target.ariaBusy) {
      event.preventDefault();
    }
    event.target.ariaBusy = "true";
    setTimeout(() => (event.target.ariaBusy = null), 15_000);
  }
});

for (const input of document.querySelectorAll("[data-sends-form]")) {
  input.addEventListener("change", () => input.files.length > 0 && input.form.requestSubmit());
  for (const type of ["dragenter", "dragleave", "drop"]) {
    input.addEventListener(type, () => input.classList.toggle("dragged-over", type === "dragenter"));
  }
}

// A map that is wider than a phone begins at its middle.
for (const map of document.querySelectorAll(".map > div")) {
  map.scrollLeft = (map.scrollWidth - map.clientWidth) / 2;
}

// A part of a page that follows long work is fetched again until it no longer asks to be.
async function follow(part) {
  await new Promise(resolve => setTimeout(resolve, 700));
  const answer = await fetch(part.dataset.follows, { redirect: "error" }).catch(() => null);
  const fresh = answer?.ok ? new DOMParser().parseFromString(await answer.text(), "text/html").getElementById(part.id) : part;
  part.replaceChildren(...fresh.childNodes);
  if (fresh.dataset.follows) {
    follow(part);
  }
}

document.querySelectorAll("[data-follows]").forEach(follow);

for (const session of sessionsWithReadingsWaiting().filter(id => !location.pathname.endsWith(`/observe/${id}`))) {
  const banner = Object.assign(document.createElement("p"), { className: "banner warning" });
  const link = Object.assign(document.createElement("a"), { href: `/observe/${session}`, textContent: "Open their session to send them." });
  banner.append("This device holds readings that are not in the ledger yet. ", link);
  document.querySelector(".title").after(banner);
}

// Whoever signs in next is not to find the last person's booking pages.
if (location.pathname === "/sign-in") {
  globalThis.caches?.delete("booking");
}
