// A date is its ISO text, such as 2027-03-01, and belongs to no time zone.

const DAY = 86_400_000;

export const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];
const MONTHS = 'January February March April May June July August September October November December'.split(' ');

/** @param {string} date @param {number} days */
export const plusDays = (date, days) => new Date(Date.parse(date) + days * DAY).toISOString().slice(0, 10);

/** From 0 for Monday. @param {string} date */
export const weekdayOf = (date) => (new Date(date).getUTCDay() + 6) % 7;

/** @param {string} date */
export const monthOf = (date) => MONTHS[Number(date.slice(5, 7)) - 1];

/** Such as 1 Mar, with the year if it is not that of `today`. @param {string} date @param {string} [today] */
export function dayAndMonth(date, today = date) {
  const [year, , day] = date.split('-').map(Number);
  return `${day} ${monthOf(date).slice(0, 3)}${today.startsWith(String(year)) ? '' : ` ${year}`}`;
}

/** Such as Mon 1 Mar. @param {string} date @param {string} [today] */
export const dateText = (date, today) => `${WEEKDAYS[weekdayOf(date)].slice(0, 3)} ${dayAndMonth(date, today)}`;

/** Such as Mon 1 Mar 2027, which reads back as the same date on any day. @param {string | undefined} date */
export const fullDate = (date) => (date ? dateText(date, '') : '');

/** @param {string} date @param {string} today */
export const nearness = (date, today) =>
  ['Yesterday', 'Today', 'Tomorrow'][(Date.parse(date) - Date.parse(today)) / DAY + 1];

/** The one name that a text begins. @param {string[]} names @param {string} start */
function indexIn(names, start) {
  const fitting = names.filter((name) => name.toLowerCase().startsWith(start));
  return fitting.length === 1 ? names.indexOf(fitting[0]) : -1;
}

/** @param {number} year @param {number} month from 1 @param {number} day */
function real(year, month, day) {
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = year >= 1900 && year < 2200 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists ? date.toISOString().slice(0, 10) : undefined;
}

/**
 * Reads a date as people type it: tomorrow, fri, 23, 23 dec, dec 23 2027, 23/12, 2027-03-01 or +7. Without a year it is
 * the next such date, or for the `past` the last. One that could be read two ways, such as 3/4, is not read.
 * @param {string} text
 * @param {string} today
 * @returns {string | undefined}
 */
export function typedDate(text, today, past = false) {
  const typed = text.trim().toLowerCase();
  const relative = typed.length > 2 ? indexIn(['Yesterday', 'Today', 'Tomorrow'], typed) : -1;
  if (relative >= 0 || /^[+-]\d{1,3}$/.test(typed)) {
    return plusDays(today, relative >= 0 ? relative - 1 : Number(typed));
  }
  if (!/^[a-z\d\s,./-]+$/.test(typed)) {
    return undefined;
  }
  const words = typed.replace(/(?<=\d)(st|nd|rd|th)\b/g, '').match(/[a-z]+/g) ?? [];
  const numbers = typed.match(/\d+/g)?.map(Number) ?? [];
  const weekday = words.map((word) => indexIn(WEEKDAYS, word)).find((index) => index >= 0);
  const named = words.map((word) => indexIn(MONTHS, word) + 1).find((index) => index > 0);
  const year = numbers.find((number) => number > 31);
  const rest = numbers.filter((number) => number !== year);
  if (words.length !== [weekday, named].filter((own) => own !== undefined).length || rest.length > (named ? 1 : 2)) {
    return undefined;
  }
  let [month, day] = [named, rest.at(0)];
  if (rest.length === 2) {
    const monthFirst = numbers[0] === year || rest[1] > 12;
    if (!monthFirst && rest[0] <= 12 && rest[0] !== rest[1]) {
      return undefined;
    }
    [month, day] = monthFirst ? rest : rest.toReversed();
  }
  /** @param {string | undefined} date */
  const fits = (date) =>
    date !== undefined &&
    (weekday === undefined || weekdayOf(date) === weekday) &&
    (month === undefined || Number(date.slice(5, 7)) === month) &&
    (day === undefined || Number(date.slice(8)) === day);
  if (year !== undefined) {
    return [real(year, month ?? NaN, day ?? NaN)].find(fits);
  }
  if (day === undefined && (weekday === undefined || month !== undefined)) {
    return undefined;
  }
  // Whoever says "Monday" on a Monday does not mean today.
  const [first, span] = day === undefined ? [1, 7] : [0, month === undefined ? 62 : 367];
  return Array.from({ length: span }, (_, days) => plusDays(today, (past ? -1 : 1) * (first + days))).find(fits);
}

/** What is wrong with a typed date, if anything. @param {string} text @param {string} today */
export const dateFault = (text, today) =>
  !typedDate(text, today) && `Type a date such as ${dayAndMonth(plusDays(today, 9))}, a weekday, or “tomorrow”.`;
