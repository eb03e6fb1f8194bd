// A service worker that keeps a booking page with its styles and scripts, for a phone that drops the tab in the field.
const CACHE = "booking";
const PATIENCE_MS = 8000;

addEventListener("install", () => skipWaiting());

addEventListener("message", event => event.waitUntil((async () => {
  const cache = await caches.open(CACHE);
  for (const address of event.data) {
    const answer = await fetch(address, { redirect: "error" }).catch(() => null);
    if (answer?.ok) {
      await cache.delete(address, { ignoreSearch: true });
      await cache.put(address, answer);
    }
  }
})()));

addEventListener("fetch", event => {
  const { method, mode, url } = event.request;
  if (method === "GET" && (mode === "navigate" || url.includes("/assets/"))) {
    event.respondWith(freshOrKept(event.request));
  }
});

async function freshOrKept(request) {
  const fresh = fetch(request);
  const kept = await caches.match(request, { ignoreSearch: true, ignoreVary: true });
  const patience = new Promise(resolve => setTimeout(resolve, PATIENCE_MS, kept));
  return kept ? Promise.race([fresh.catch(() => kept), patience]) : fresh;
}
