// The device's clock, read in the time that a book's clock keeps.

/** A function from an instant in milliseconds to a reading; null for a time that a device cannot show, such as sidereal. */
export function clockThatKeeps(keeps) {
  const offsetAt = fixedOffset(keeps) ?? zoneOffset(keeps);
  return offsetAt && (instant => new Date(Math.round(instant / 10) * 10 + offsetAt(instant)).toISOString().slice(11, 22));
}

function fixedOffset(keeps) {
  const match = keeps.replaceAll(" ", "").replace("−", "-").match(/^(?:UTC|GMT(?=[+-]))(?:([+-])(\d\d??)(?::?(\d\d))?)?$/i);
  const [, sign, hours = 0, minutes = 0] = match ?? [];
  return match && (() => (sign === "-" ? -60_000 : 60_000) * (60 * hours + Number(minutes)));
}

function zoneOffset(timeZone) {
  try {
    const format = new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" });
    const name = instant => format.formatToParts(instant).find(part => part.type === "timeZoneName").value.replace("GMT", "UTC");
    return timeZone.includes("/") ? instant => fixedOffset(name(instant))() : null;
  } catch {
    return null;
  }
}
