// A record's calendar as it is typed, and in words.

import { dateFault, dateText, dayAndMonth, fullDate, typedDate, weekdayOf, WEEKDAYS } from './dates.js';

/** @import { Calendar, Hold } from '../api/agency.js' */

/** RFC 5545's names. */
export const DAY_CODES = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'];

/**
 * @typedef {object} TypedRule
 * @property {string} every the number of weeks, empty for once, or `rule` for one that is written out
 * @property {string[]} days
 * @property {string} text the rule that is written out
 */

/** @param {Calendar} calendar @returns {TypedRule} */
export function ruleOf({ repeat = '', starts }) {
  const parts = repeat
    .toUpperCase()
    .replace(/^RRULE:/, '')
    .split(';');
  const { FREQ, INTERVAL = '1', BYDAY, ...others } = Object.fromEntries(parts.map((part) => part.split('=')));
  const usualDays = FREQ === 'DAILY' ? DAY_CODES : starts ? [DAY_CODES[weekdayOf(starts)]] : [];
  /** @type {string[]} */
  const days = BYDAY?.split(',') ?? usualDays;
  const isPlain =
    Object.keys(others).length === 0 &&
    days.every((day) => DAY_CODES.includes(day)) &&
    (FREQ === 'WEEKLY' ? /^[1-4]$/.test(INTERVAL) : FREQ === 'DAILY' && INTERVAL === '1');
  return repeat ? { every: isPlain ? INTERVAL : 'rule', days, text: repeat } : { every: '', days: [], text: '' };
}

/** @param {TypedRule} rule */
export function repeatOf({ every, days, text }) {
  const weekly = `FREQ=WEEKLY${every === '1' ? '' : `;INTERVAL=${every}`}`;
  return every === 'rule'
    ? text.trim()
    : every
      ? `${weekly};BYDAY=${DAY_CODES.filter((day) => days.includes(day))}`
      : undefined;
}

/** @param {TypedRule} rule */
export const ruleFault = ({ every, days, text }) =>
  every === 'rule' ? text.trim() === '' && 'Type a rule.' : every !== '' && days.length === 0 && 'Choose the weekdays.';

/** Such as Mon–Fri, or Mon, Wed, Fri. @param {string[]} days */
export function daysText(days) {
  const names = DAY_CODES.flatMap((day, index) => (days.includes(day) ? [WEEKDAYS[index].slice(0, 3)] : []));
  const first = DAY_CODES.findIndex((day) => days.includes(day));
  const isRun = names.length > 2 && DAY_CODES.slice(first, first + names.length).every((day) => days.includes(day));
  return names.length === 7 ? 'Every day' : isRun ? `${names[0]}–${names.at(-1)}` : names.join(', ');
}

/** @param {Calendar} calendar @param {string} today */
export function calendarText(calendar, today) {
  const { starts = today, ends } = calendar;
  const { every, days, text } = ruleOf(calendar);
  if (!every) {
    return dateText(starts, today);
  }
  return [
    every === 'rule' ? text : daysText(days),
    /^[2-9]/.test(every) && `every ${every} weeks`,
    starts > today && `from ${dayAndMonth(starts, today)}`,
    ends && `until ${dayAndMonth(ends, today)}`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** @typedef {{ from: string, to: string, note: string }} TypedHold */

/** @param {Hold[]} [holds] @returns {TypedHold[]} */
export const typedHolds = (holds = []) =>
  holds.map(({ from, to, note = '' }) => ({ from: fullDate(from), to: fullDate(to), note }));

/** @param {TypedHold[]} holds @param {string} today */
export const holdsOf = (holds, today) =>
  holds.length === 0
    ? undefined
    : holds.map(({ from, to, note }) => ({
        from: typedDate(from, today),
        to: typedDate(to, today),
        note: note.trim() || undefined,
      }));

/** What is wrong with a last date, which may be left empty. @param {string} first @param {string} last @param {string} today */
export const lastDateFault = (first, last, today) =>
  last.trim() !== '' &&
  (dateFault(last, today) ||
    ((typedDate(last, today) ?? '') < (typedDate(first, today) ?? '') && 'This is before the first day.'));

/** @param {TypedHold[]} holds @param {string} today */
export const holdsAreFaulty = (holds, today) =>
  holds.some(({ from, to }) => dateFault(from, today) || lastDateFault(from, to, today));

/** The holds that are not over, in words. @param {Hold[] | undefined} holds @param {string} today */
export const holdTexts = (holds, today) =>
  (holds ?? [])
    .filter(({ to }) => !to || to >= today)
    .map(
      ({ from, to, note }) =>
        `On hold${from > today ? ` from ${dayAndMonth(from, today)}` : ''} until ${to ? dayAndMonth(to, today) : 'further notice'}${note ? `: ${note}` : ''}`,
    );
