// Times and durations are seconds. A time counts from the start of the service day, and may pass 24 hours.
// It is elapsed time, while people read and type the wall clock. The two differ across a change of daylight saving.

import { usesTwelveHours } from './display.js';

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
const hoursAndMinutes = (time) => `${twoDigits(time / HOUR)}:${twoDigits((time % HOUR) / MINUTE)}`;

/** A reading of the wall clock, with AM or PM if the agency wants them. @param {number} wall */
export function wallText(wall) {
  if (!usesTwelveHours()) {
    return hoursAndMinutes(wall);
  }
  const hours = Math.floor(wall / HOUR);
  const nextDay = hours < 24 ? '' : `\u00a0+${Math.floor(hours / 24)}`;
  return `${hours % 12 || 12}:${twoDigits((wall % HOUR) / MINUTE)}\u00a0${hours % 24 < 12 ? 'AM' : 'PM'}${nextDay}`;
}

/** Nobody who types an hour before this one, such as 2:30, can be taken to mean the night. */
const DAWN = 6 * HOUR;
const USUAL_END = 18 * HOUR;
let serviceEnds = USUAL_END;

/** Until then, an hour that is typed with no AM or PM may be one of the evening. @param {number} time */
export function setServiceEnd(time) {
  serviceEnds = time;
}

/** The stretches of the day, with how far the wall clock is ahead in each. A page shows one day at a time. */
let stretches = [{ from: -Infinity, ahead: 0 }];

/** @param {Partial<import('../api/types.js').Clock>} dayClock */
export function setWallClock({ wallClockAhead = [] }) {
  serviceEnds = USUAL_END;
  const changes = wallClockAhead.map((own) => ({ from: seconds(own.from) || -Infinity, ahead: own.seconds }));
  stretches = changes[0]?.from < 0 ? changes : [{ from: -Infinity, ahead: 0 }, ...changes];
}

/** The times at which the wall clock has a reading: none if it skips that, two if it repeats it. @param {number} wall */
const timesOf = (wall) =>
  stretches
    .map(({ ahead }) => wall - ahead)
    .filter(
      (time, index) => time >= Math.max(0, stretches[index].from) && time < (stretches[index + 1]?.from ?? Infinity),
    );

/** As the wall clock shows it. A star marks the second pass of an hour that is repeated. @param {number} time */
export function clock(time) {
  const wall = time + (stretches.findLast(({ from }) => from <= time)?.ahead ?? 0);
  return wallText(wall < 0 ? wall + 24 * HOUR : wall) + (time - timesOf(wall)[0] >= MINUTE ? '*' : '');
}

/** A sentence on a change of the clocks between two times, if there is one. @param {number[]} span */
export function clockChangeIn([first, last]) {
  const index = stretches.findIndex(({ from }) => first <= from && from <= last);
  if (index < 1) {
    return undefined;
  }
  const [before, { from, ahead }] = stretches.slice(index - 1);
  const at = wallText(from + before.ahead);
  return ahead > before.ahead ? `Clocks go forward at ${at}.` : `Clocks go back at ${at}; * marks the repeated hour.`;
}

/** As the API reads it. @param {number} time */
export const exactClock = (time) => `${hoursAndMinutes(time)}:${twoDigits(time % MINUTE)}`;

/** @param {string[] | undefined} ends a window as the API writes it */
export const windowText = (ends) =>
  (ends ?? [])
    .map((end) => clock(seconds(end)))
    .join('–')
    .replace(/\u00a0([AP]M)(?=–[\d:]+\u00a0\1$)/, '');

/** @param {number} duration */
export function durationText(duration) {
  if (duration < MINUTE) {
    return `${Math.ceil(duration)} s`;
  }
  const minutes = Math.round(duration / MINUTE);
  return minutes < 100 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${twoDigits(minutes % 60)} min`;
}

/**
 * Reads the wall clock as people type it: 8, 830, 0830, 8:30, 8.30, 2:15 pm, or 1 am +1 for the next day.
 * @param {string} text
 */
export function typedWallTime(text) {
  const parts = /^(\d{1,2})(?:[:. ]?([0-5]\d))?\s*(?:([ap])\.?m?\.?\s*(?:\+(1))?)?\s*\*?$/i.exec(text.trim());
  if (!parts) {
    return undefined;
  }
  const hours = Number(parts[1]);
  const half = parts[3]?.toLowerCase();
  if (half ? hours < 1 || hours > 12 : hours > 47) {
    return undefined;
  }
  return (
    (half ? (hours % 12) + (half === 'p' ? 12 : 0) + (parts[4] ? 24 : 0) : hours) * HOUR +
    Number(parts[2] ?? 0) * MINUTE
  );
}

/** @param {string} text @returns {number | undefined} nothing if it is no time of this day */
export const typedTime = (text) => timesOf(typedWallTime(text) ?? NaN).at(text.includes('*') ? -1 : 0);

/** What is wrong with a typed time, if anything. @param {string} text */
export function timeFault(text) {
  const wall = typedWallTime(text);
  if (wall === undefined) {
    return usesTwelveHours() ? 'Type a time such as 2:30 pm or 230p.' : 'Type a time such as 14:30, 1430 or 2:30 pm.';
  }
  const later = wall + 12 * HOUR;
  if (
    /^\s*[1-9][^ap]*$/i.test(text) &&
    (wall < DAWN || (usesTwelveHours() && later < Math.min(serviceEnds, 24 * HOUR)))
  ) {
    return `Do you mean ${wallText(later)} or ${wallText(wall)}? Type one of those.`;
  }
  return typedTime(text) === undefined && 'The clocks change, so this day has no such time.';
}

/** A typed time as the API reads it. @param {string} text which has no fault */
export const apiTime = (text) => hoursAndMinutes(typedTime(text) ?? NaN);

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
