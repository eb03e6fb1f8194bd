// The service worker. Without a connection it serves what offline-cache.js has kept, and leads every page to Observe.
const BEGIN_PAGE = "/observe?blank";
const BOOKING_PAGE = "/observe/00000000-0000-0000-0000-000000000000";
const NETWORK_TIMEOUT_MS = 4000;
const FIRST_SERVER_ERROR = 500;

addEventListener("install", () => skipWaiting());
addEventListener("activate", event => event.waitUntil(clients.claim()));

addEventListener("fetch", event => {
  const { request } = event;
  const path = new URL(request.url).pathname;
  if (request.method !== "GET") {
    return;
  }
  if (path.startsWith("/assets/")) {
    event.respondWith(findKept(request).then(kept => kept ?? fetch(request)));
  } else if (request.mode === "navigate") {
    event.respondWith(openPage(request, path));
  }
});

function findKept(request) {
  return caches.match(request, { ignoreVary: true });
}

function openPage(request, path) {
  if (path === "/observe") {
    return fetchOrUseKept(request, BEGIN_PAGE);
  }
  if (/^\/observe\/[\da-f-]{36}$/.test(path)) {
    return fetchOrUseKept(request, BOOKING_PAGE);
  }
  return fetch(request).catch(leadToObserve);
}

async function leadToObserve() {
  return (await findKept(BEGIN_PAGE)) ? Response.redirect("/observe") : Response.error();
}

/** The observer goes on booking whether the network is down or slow, the server fails, or the sign-in has ended. */
async function fetchOrUseKept(request, keptAddress) {
  const kept = await findKept(keptAddress);
  if (!kept) {
    return fetch(request);
  }
  const isUsable = response => response.status < FIRST_SERVER_ERROR && response.type !== "opaqueredirect";
  const fetched = fetch(request).then(response => (isUsable(response) ? response : kept), () => kept);
  return Promise.race([fetched, new Promise(resolve => setTimeout(resolve, NETWORK_TIMEOUT_MS, kept))]);
}
