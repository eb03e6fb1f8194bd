// Keeps the screen on while a session is open. A browser allows that only over TLS, and not on a low battery.
let isWanted = false;
let lock = null;
let isRefused = false;

export function keepScreenAwake(wanted) {
  if (wanted !== isWanted) {
    isWanted = wanted;
    renew();
  }
}

function renew() {
  lock?.then(held => held?.release());
  isRefused = false;
  lock = isWanted && !document.hidden ? navigator.wakeLock?.request("screen").catch(noteRefusal) : null;
}

function noteRefusal() {
  isRefused = true;
}

// The browser lets go of the lock whenever the page is hidden.
document.addEventListener("visibilitychange", renew);

// Some browsers grant it only in answer to a touch.
document.addEventListener("click", () => isRefused && renew());
