// Reads and writes angles and clock readings, as far as the device's own checks need. The ledger has the last word.
import { MS_PER_HOUR } from "./clock.js";

export const ARCSEC_PER_DEGREE = 3600;

const DEGREES_PER_GON = 0.9;
const ARCSEC_PER_MILLIGON = 3.24;

/** A book may count on past midnight, into the next day only. */
const HOURS_LIMIT = 48;

/** A leap second is the 61st of its minute. */
const SECONDS_LIMIT = 61;

const PLAIN_ANGLE = /^(?<sign>-?)(?<parts>\d+(?:\.\d*)?(?: \d+(?:\.\d*)?){0,2})(?<gon> gon)?$/;
const SPACED_CLOCK = /^(\d\d?)[:h ] ?(\d\d?)(?:[:m ] ?(\d\d?(?:\.\d+)?)s?|m)?$/;
const PACKED_CLOCK = /^(\d\d)(\d\d)(\d\d(?:\.\d+)?)?$/;
const DURATION = /^(?<sign>[+-]?)(?:(?<hours>\d+)h)?(?:(?<minutes>\d+)m)?(?:(?<seconds>\d+(?:\.\d+)?)s)?$/;

/** Whether the reader has chosen gon in the menu. */
export function prefersGon() {
  return document.cookie.includes("astroledger-angles=gon");
}

/** Some keypads have no decimal point, only a comma, and some write a true minus sign. */
export function withPlainSigns(text) {
  return text.replace(/(?<=\d),(?=\d)/g, ".").replaceAll("−", "-");
}

/** The parts of an angle that is written as the form writes it, such as 62 17 26.0 or 69.2 gon; else null. */
export function splitAngle(text) {
  const groups = text?.match(PLAIN_ANGLE)?.groups;
  return groups ? { sign: groups.sign, parts: groups.parts.split(" "), inGon: Boolean(groups.gon) } : null;
}

/** The same in degrees. */
export function parseDegrees(text) {
  const angle = splitAngle(text);
  if (!angle) {
    return null;
  }
  const size = angle.parts.reduce((sum, part, place) => sum + Number(part) / 60 ** place, 0);
  return (angle.sign ? -size : size) * (angle.inGon ? DEGREES_PER_GON : 1);
}

/** An angle in degrees, brought to between −180 and 180. */
export function signedDegrees(degrees) {
  return degrees - 360 * Math.round(degrees / 360);
}

/** A setting to a tenth of a minute, or to a thousandth of a gon. */
export function formatSetting(degrees, inGon) {
  if (inGon) {
    return `${(degrees / DEGREES_PER_GON).toFixed(3)} gon`;
  }
  const tenthsOfMinutes = Math.round(Math.abs(degrees) * 600);
  const minutes = ((tenthsOfMinutes % 600) / 10).toFixed(1).padStart("00.0".length, "0");
  return `${degrees < 0 ? "−" : ""}${Math.floor(tenthsOfMinutes / 600)}°${minutes}′`;
}

/** The size of a difference, finely if it is small. */
export function formatSize(arcsec, inGon) {
  const size = Math.abs(arcsec);
  if (size >= 600) {
    return formatSetting(size / ARCSEC_PER_DEGREE, inGon);
  }
  return inGon ? `${(size / ARCSEC_PER_MILLIGON).toFixed(1)} mgon` : `${size.toFixed(1)}″`;
}

/**
 * Reads 21:30:05.2, 21h30m05.2s, 21 30 05.2, or 213005.2, which a keypad of digits can type. It gives the reading as a
 * book has it, with its milliseconds since midnight and whether it `lacksSeconds`, or else a `fault`.
 */
export function parseClock(text = "") {
  const [, hours, minutes, givenSeconds] = text.match(SPACED_CLOCK) ?? text.match(PACKED_CLOCK) ?? [];
  const seconds = givenSeconds ?? "00";
  if (!hours) {
    return { fault: "is not a time. Write it like 21:30:05.2, or as 213005.2" };
  }
  const limits = [[hours, HOURS_LIMIT, "hours"], [minutes, 60, "minutes"], [seconds, SECONDS_LIMIT, "seconds"]];
  const excess = limits.find(([part, limit]) => Number(part) >= limit);
  if (excess) {
    return { fault: `has ${excess[0]} ${excess[2]}` };
  }
  const ms = Math.round((Number(hours) + Number(minutes) / 60 + Number(seconds) / 3600) * MS_PER_HOUR);
  return { written: /[:h]/.test(text) ? text : `${hours}:${minutes}:${seconds}`, ms, lacksSeconds: !givenSeconds };
}

/** A duration such as -1m38.6s in seconds; else null. */
export function parseSeconds(text = "") {
  const groups = text && withPlainSigns(text).replaceAll(" ", "").match(DURATION)?.groups;
  if (!groups) {
    return null;
  }
  const { sign, hours = 0, minutes = 0, seconds = 0 } = groups;
  const size = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
  return sign === "-" ? -size : size;
}

export function formatSeconds(seconds) {
  return `${seconds < 0 ? "−" : "+"}${Math.abs(seconds).toFixed(2)} s`;
}
