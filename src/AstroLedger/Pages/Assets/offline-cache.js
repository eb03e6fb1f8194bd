// Keeps the pages that begin and book a session, with their styles and scripts, for offline.js to serve.
import { fetchAssetAddresses } from "./ledger-client.js";

/** These hold no session of their own. They are listed in offline.js too. */
const BLANK_PAGES = ["/observe?blank", "/observe/00000000-0000-0000-0000-000000000000"];

const WORKER = new URL("offline.js", import.meta.url);

/** The address of the assets changes with each release, and the pages show the account's name. */
const CACHE_NAME = `${WORKER.pathname} for ${document.body.dataset.account}`;

let keeping = null;

/** Resolves to whether the pages can now be opened without a connection. */
export function keepPages() {
  keeping ??= fillCache().catch(() => false);
  return keeping;
}

export async function forgetPages(except) {
  const names = (await globalThis.caches?.keys()) ?? [];
  await Promise.all(names.filter(name => name !== except).map(name => caches.delete(name)));
}

async function fillCache() {
  // A browser offers service workers only over TLS, or to a page from its own machine.
  if (!navigator.serviceWorker) {
    return false;
  }
  await installWorker();
  const cache = await caches.open(CACHE_NAME);
  if ((await cache.keys()).length === 0) {
    const addresses = [...BLANK_PAGES, ...(await fetchAssetAddresses())];
    await cache.addAll(addresses.map(address => new Request(address, { redirect: "error" })));
    await forgetPages(CACHE_NAME);
  }
  return true;
}

/** Earlier releases had a worker for the booking page alone, which would take precedence there. */
async function installWorker() {
  await navigator.serviceWorker.register(WORKER, { scope: "/" });
  for (const registration of await navigator.serviceWorker.getRegistrations()) {
    if (new URL(registration.scope).pathname !== "/") {
      await registration.unregister();
    }
  }
  await navigator.serviceWorker.ready;
}
