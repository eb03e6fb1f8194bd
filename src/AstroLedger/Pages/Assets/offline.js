// A service worker that caches a booking page with its styles and scripts, because a phone may drop the tab in the
// field, where there is no connection to load it again.
const CACHE_NAME = "booking";
const NETWORK_TIMEOUT_MS = 8000;

addEventListener("install", () => skipWaiting());

// The booking page sends the addresses that it needs.
addEventListener("message", event => event.waitUntil(cacheAll(event.data)));

addEventListener("fetch", event => {
  const { method, mode, url } = event.request;
  const isPageOrAsset = mode === "navigate" || url.includes("/assets/");
  if (method === "GET" && isPageOrAsset) {
    event.respondWith(fetchOrUseCache(event.request));
  }
});

async function cacheAll(addresses) {
  const cache = await caches.open(CACHE_NAME);
  for (const address of addresses) {
    const response = await fetch(address, { redirect: "error" }).catch(() => null);
    if (response?.ok) {
      // A session keeps one copy of its page, whatever plan the query holds.
      await cache.delete(address, { ignoreSearch: true });
      await cache.put(address, response);
    }
  }
}

/** Prefers the network, and uses the cached copy if the network fails or is too slow. */
async function fetchOrUseCache(request) {
  const fetched = fetch(request);
  const cached = await caches.match(request, { ignoreSearch: true, ignoreVary: true });
  if (!cached) {
    return fetched;
  }
  const cachedAfterTimeout = new Promise(resolve => setTimeout(resolve, NETWORK_TIMEOUT_MS, cached));
  return Promise.race([fetched.catch(() => cached), cachedAfterTimeout]);
}
