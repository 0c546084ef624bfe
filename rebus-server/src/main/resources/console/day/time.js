// Times and durations are seconds. A time counts from the start of the service day, and may pass 24 hours.

export const MINUTE = 60;
export const HOUR = 3600;

/** @param {string} text as the API writes it */
export function seconds(text) {
  const [hours, minutes, rest = 0] = text.split(':').map(Number);
  return hours * HOUR + minutes * MINUTE + rest;
}

/** @param {number} value */
const twoDigits = (value) => String(Math.floor(value)).padStart(2, '0');

/** @param {number} time */
export const clock = (time) => `${twoDigits(time / HOUR)}:${twoDigits((time % HOUR) / MINUTE)}`;

/** @param {number} time */
export const exactClock = (time) => `${clock(time)}:${twoDigits(time % MINUTE)}`;

/** @param {string[] | undefined} ends a window as the API writes it */
export const windowText = (ends) => (ends ? ends.map((end) => clock(seconds(end))).join('–') : '');

/** @param {number} duration */
export function durationText(duration) {
  if (duration < MINUTE) {
    return `${Math.ceil(duration)} s`;
  }
  const minutes = Math.round(duration / MINUTE);
  return minutes < 100 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${twoDigits(minutes % 60)} min`;
}

/**
 * Reads a time as people type it: 8, 830, 0830, 8:30, 8.30 or 2:15 pm.
 * @param {string} text
 * @returns {number | undefined} nothing if it is no time
 */
export function typedTime(text) {
  const parts = /^(\d{1,2})(?:[:. ]?([0-5]\d))?\s*(?:([ap])\.?m?\.?)?$/i.exec(text.trim());
  if (!parts) {
    return undefined;
  }
  const hours = Number(parts[1]);
  const half = parts[3]?.toLowerCase();
  if (half ? hours < 1 || hours > 12 : hours > 47) {
    return undefined;
  }
  return (half ? (hours % 12) + (half === 'p' ? 12 : 0) : hours) * HOUR + Number(parts[2] ?? 0) * MINUTE;
}

/** What is wrong with a typed time, if anything. @param {string} text */
export const timeFault = (text) => typedTime(text) === undefined && 'Type a time such as 14:30, 1430 or 2:30 pm.';

/** A typed time as the API reads it. @param {string} text which has no fault */
export const apiTime = (text) => clock(typedTime(text) ?? NaN);

/** What is wrong with a typed number of minutes, if anything. @param {string} text */
export const minutesFault = (text) => !/^\d{1,4}([.,]\d+)?$/.test(text.trim()) && 'Type a number of minutes.';

/** Typed minutes as the API reads a duration. @param {string} text which has no fault */
export const apiMinutes = (text) => `${Math.round(Number(text.replace(',', '.')) * MINUTE)}s`;

/** @param {string} text a duration as the API writes it, such as 1h30m */
export function minutesIn(text) {
  /** @param {string} unit */
  const part = (unit) => Number(new RegExp(`([\\d.]+)${unit}`).exec(text)?.[1] ?? 0);
  return Math.round((part('h') * 60 + part('m') + part('s') / 60) * 100) / 100;
}
