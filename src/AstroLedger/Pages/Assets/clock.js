// Reads the device's clock in the time that a book's clock keeps.
//
// A "clock time" here is a date and a reading in one number: the milliseconds since 1970 that it would be in UTC.

export const MS_PER_HOUR = 3_600_000;
export const MS_PER_DAY = 24 * MS_PER_HOUR;

const MS_PER_MINUTE = 60_000;
const RESOLUTION_MS = 10;

/** Matches UTC, UTC+4, UTC-03:30 and GMT+0530. A bare GMT is left out, because in a book it means UT1. */
const FIXED_OFFSET = /^(?:UTC|GMT(?=[+-]))(?:(?<sign>[+-])(?<hours>\d\d??)(?::?(?<minutes>\d\d))?)?$/i;

/**
 * Gives a function that turns an instant, in milliseconds since 1970, into a clock time. It gives null for a time that
 * a device cannot show, such as sidereal time.
 */
export function clockThatKeeps(keeps) {
  const fixedOffsetMs = parseOffsetMs(keeps);
  if (fixedOffsetMs !== null) {
    return instant => instant + fixedOffsetMs;
  }
  const zoneFormat = tryZoneFormat(keeps);
  if (zoneFormat !== null) {
    return instant => instant + zoneOffsetMs(zoneFormat, instant);
  }
  return null;
}

/** The reading of a clock time, such as 21:30:05.25. */
export function readingOf(clockTime) {
  const rounded = Math.round(clockTime / RESOLUTION_MS) * RESOLUTION_MS;
  return new Date(rounded).toISOString().split("T")[1].slice(0, "HH:mm:ss.ff".length);
}

/** The date of a clock time, such as 2026-03-20. */
export function dateOf(clockTime) {
  return new Date(clockTime).toISOString().split("T")[0];
}

/** The clock time at which a date begins; null unless it is a day of the calendar that is written like 2026-03-20. */
export function startOfDate(date) {
  const start = /^\d{4}-\d\d-\d\d$/.test(date) ? Date.parse(date) : NaN;
  return !Number.isNaN(start) && dateOf(start) === date ? start : null;
}

/** The time that the device itself shows, as a header names it: UTC, UTC+9 or UTC-3:30. */
export function deviceZone() {
  const { sign, hours, minutes } = deviceOffset();
  if (hours === 0 && minutes === 0) {
    return "UTC";
  }
  return minutes === 0 ? `UTC${sign}${hours}` : `UTC${sign}${hours}:${twoDigits(minutes)}`;
}

/** The present by the device, in ISO 8601 with its zone. */
export function deviceTime() {
  const { sign, hours, minutes } = deviceOffset();
  const shown = new Date(clockThatKeeps(deviceZone())(Date.now())).toISOString();
  return shown.replace("Z", `${sign}${twoDigits(hours)}:${twoDigits(minutes)}`);
}

function deviceOffset() {
  const aheadMinutes = -Math.round(new Date().getTimezoneOffset());
  const size = Math.abs(aheadMinutes);
  return { sign: aheadMinutes < 0 ? "-" : "+", hours: Math.floor(size / 60), minutes: size % 60 };
}

function twoDigits(number) {
  return String(number).padStart(2, "0");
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
