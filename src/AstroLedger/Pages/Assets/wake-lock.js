// Keeps the screen on while a session is open. A browser allows that only over TLS, and not on a low battery.
let isWanted = false;
let lock = null;

export function keepScreenAwake(wanted) {
  if (wanted !== isWanted) {
    isWanted = wanted;
    renew();
  }
}

function renew() {
  lock?.then(held => held?.release());
  lock = isWanted && !document.hidden ? navigator.wakeLock?.request("screen").catch(() => null) : null;
}

// The browser lets go of the lock whenever the page is hidden.
document.addEventListener("visibilitychange", renew);
