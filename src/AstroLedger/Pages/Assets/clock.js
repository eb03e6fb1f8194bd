// Reads the device's clock in the time that a book's clock keeps.

const MS_PER_MINUTE = 60_000;
const RESOLUTION_MS = 10;

/** Matches UTC, UTC+4, UTC-03:30 and GMT+0530. A bare GMT is left out, because in a book it means UT1. */
const FIXED_OFFSET = /^(?:UTC|GMT(?=[+-]))(?:(?<sign>[+-])(?<hours>\d\d??)(?::?(?<minutes>\d\d))?)?$/i;

/**
 * Gives a function that turns an instant, in milliseconds since 1970, into a reading such as 21:30:05.25. It gives
 * null for a time that a device cannot show, such as sidereal time.
 */
export function clockThatKeeps(keeps) {
  const fixedOffsetMs = parseOffsetMs(keeps);
  if (fixedOffsetMs !== null) {
    return instant => formatReading(instant, fixedOffsetMs);
  }
  const zoneFormat = tryZoneFormat(keeps);
  if (zoneFormat !== null) {
    return instant => formatReading(instant, zoneOffsetMs(zoneFormat, instant));
  }
  return null;
}

function formatReading(instant, offsetMs) {
  const rounded = Math.round(instant / RESOLUTION_MS) * RESOLUTION_MS;
  const timeOfDay = new Date(rounded + offsetMs).toISOString().split("T")[1];
  return timeOfDay.slice(0, "HH:mm:ss.ff".length);
}

/** How far a time such as UTC+4 is ahead of UTC. Any other text gives null. */
function parseOffsetMs(text) {
  const match = text.replaceAll(" ", "").replace("−", "-").match(FIXED_OFFSET);
  if (!match) {
    return null;
  }
  const { sign, hours = 0, minutes = 0 } = match.groups;
  const sizeMs = (60 * Number(hours) + Number(minutes)) * MS_PER_MINUTE;
  return sign === "-" ? -sizeMs : sizeMs;
}

/** A format that names the offset of a zone such as Europe/Kyiv. It is null if the browser knows no such zone. */
function tryZoneFormat(timeZone) {
  if (!timeZone.includes("/")) {
    return null;
  }
  try {
    return new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" });
  } catch {
    return null;
  }
}

function zoneOffsetMs(zoneFormat, instant) {
  const offset = zoneFormat.formatToParts(instant).find(part => part.type === "timeZoneName");
  return parseOffsetMs(offset.value.replace("GMT", "UTC"));
}
