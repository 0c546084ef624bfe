// What the phone keeps, so that a reload or a closed tab loses nothing. It holds one vehicle's day at a time.

import { useState } from '../preact.js';

const PREFIX = 'rebus-driver:';

/** @param {string} key @returns {any} */
export function kept(key) {
  try {
    return JSON.parse(localStorage.getItem(PREFIX + key) ?? 'null') ?? undefined;
  } catch {
    return undefined;
  }
}

/** A phone whose storage is full goes on from memory. @template T @param {string} key @param {T} value @returns {T} */
export function keep(key, value) {
  try {
    localStorage.setItem(PREFIX + key, JSON.stringify(value));
  } catch {
    localStorage.removeItem(PREFIX + key);
  }
  return value;
}

/** @param {string[]} [except] */
export function forget(except = []) {
  Object.keys(localStorage)
    .filter((key) => key.startsWith(PREFIX) && !except.includes(key.slice(PREFIX.length)))
    .forEach((key) => localStorage.removeItem(key));
}

/**
 * State that outlasts the page.
 * @template T
 * @param {string} key
 * @param {T} initial
 * @returns {[T, (change: (old: T) => T) => void]}
 */
export function useKept(key, initial) {
  const [value, setValue] = useState(() => /** @type {T} */ (kept(key) ?? keep(key, initial)));
  return [value, (change) => setValue((old) => keep(key, change(old)))];
}
