/** @import { Place, Request } from '../api/types.js' */

/** @param {number} value */
export const number = (value, decimals = 0) =>
  value.toLocaleString('en-US', { minimumFractionDigits: decimals, maximumFractionDigits: decimals });

/** Whole numbers stay whole, and others get as many decimals as tell them apart. @param {number} value */
export const figure = (value) =>
  number(value, Number.isInteger(value) || Math.abs(value) >= 1000 ? 0 : Math.abs(value) >= 10 ? 1 : 2);

/** @param {number} change */
export const signed = (change) =>
  Math.abs(change) < 0.005 ? '0' : (change > 0 ? '+' : '−') + figure(Math.abs(change));

/** @param {number} amount @param {string} noun */
export const count = (amount, noun) => `${number(amount)} ${noun}${amount === 1 ? '' : 's'}`;

/** @param {string} text */
export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** A key such as `capacity-slack` or `perMinute` as a label. @param {string} key */
export const label = (key) =>
  capital(key.replaceAll('-', ' ').replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`));

/** @param {{ attributes?: Record<string, unknown> } | undefined} owner @param {string} key */
export function attribute(owner, key) {
  const value = owner?.attributes?.[key] ?? '';
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

/** @param {Place | undefined} place */
export const placeName = (place) =>
  [...new Set([attribute(place, 'name'), attribute(place, 'address')])].filter(Boolean).join(', ') || (place?.id ?? '');

/** @param {Pick<Request, 'id' | 'attributes'>} request */
export const riderName = (request) => attribute(request, 'name') || request.id;

/** @param {Record<string, number>} load */
export const loadText = (load) =>
  Object.entries(load)
    .filter(([, units]) => units > 0)
    .map(([kind, units]) => `${units === 1 ? '1' : `${units} ×`} ${kind.replaceAll('-', ' ')}`)
    .join(' + ');

/** A load as its fields show it. @param {Record<string, number>} load */
export const typedLoad = (load) =>
  Object.fromEntries(Object.entries(load).map(([kind, units]) => [kind, String(units)]));

/** @param {Record<string, string>} typed @returns {Record<string, number>} */
export const loadOf = (typed) =>
  Object.fromEntries(Object.entries(typed).flatMap(([kind, text]) => (Number(text) > 0 ? [[kind, Number(text)]] : [])));

/** What is wrong with a typed load, if anything. @param {Record<string, string>} typed @param {string} ifEmpty */
export const loadFault = (typed, ifEmpty) =>
  Object.values(typed).some((text) => !/^\d{0,3}$/.test(text.trim()))
    ? 'Type whole numbers.'
    : Object.keys(loadOf(typed)).length === 0 && ifEmpty;

export const STOP_NAMES = {
  start: 'Leave depot',
  pickup: 'Pick up',
  dropoff: 'Drop off',
  break: 'Break',
  end: 'Return',
};

/** Text as searches compare it: with no case and no accents. @param {string} text */
const folded = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/**
 * The items whose text holds every word of the query, exact matches first.
 * @template T
 * @param {Iterable<T>} items
 * @param {string} query
 * @param {(item: T) => string[]} textsOf
 */
export function search(items, query, textsOf) {
  const whole = folded(query).trim();
  const words = whole.split(/\s+/);
  /** @type {T[]} */
  const exact = [];
  /** @type {T[]} */
  const partial = [];
  for (const item of items) {
    const texts = textsOf(item).map(folded);
    if (words.every((word) => texts.some((text) => text.includes(word)))) {
      (whole && texts.includes(whole) ? exact : partial).push(item);
    }
  }
  return [...exact, ...partial];
}
