import { MINUTE, seconds } from '../day/time.js';
import { useEffect, useState } from '../preact.js';

/** @import { DriverStop } from '../api/types.js' */

/** A driver who has been reporting, and whose next stop is overdue by less, is taken to be late rather than past it. */
const LONG_OVERDUE = 30 * MINUTE;

/** @param {DriverStop} stop */
export const keyOf = ({ kind, job, shift }) => `${shift} ${kind} ${job}`;

/**
 * Which stop to offer. A page that is opened in mid-shift starts from the one that is due by the clock, since a tap on the
 * morning's first would report it hours late. After that it moves on only by a tap, never under the driver's thumb.
 * @param {DriverStop[]} stops
 * @param {number} now
 * @param {DriverStop[]} unsent those that have been tapped
 */
export function useProgress(stops, now, unsent) {
  const overdue = (/** @type {DriverStop | undefined} */ stop) =>
    Boolean(stop && seconds(stop.depart) < now - LONG_OVERDUE);
  const [from, setFrom] = useState(() =>
    stops.some(({ done }) => done) && !overdue(stops.find(({ done }) => !done)) ? 0 : now,
  );
  // The server holds a report that cannot be true yet, and leaves its stop open. It must not be offered again.
  const [stored, setStored] = useState(/** @type {string[]} */ ([]));
  const open = new Set(stops.filter(({ done }) => !done).map(keyOf));
  useEffect(() => {
    if (stored.some((key) => !open.has(key))) {
      setStored(stored.filter((key) => open.has(key)));
    }
  });

  const tapped = new Set([...stored, ...unsent.map(keyOf)]);
  /** @param {DriverStop} stop */
  const reached = (stop) => stop.done || tapped.has(keyOf(stop));
  const index = stops.findIndex((stop) => !reached(stop) && seconds(stop.depart) >= from);
  const [next, ...later] = index < 0 ? [] : stops.slice(index).filter((stop) => !reached(stop));
  return {
    next: /** @type {DriverStop | undefined} */ (next),
    later,
    earlier: index < 0 ? stops : stops.slice(0, index),
    last: stops.findLast(reached),
    isLongOverdue: overdue(next),
    isTapped: (/** @type {DriverStop} */ stop) => tapped.has(keyOf(stop)),
    skipToNow: () => setFrom(now),

    /** A held report of a later stop was wrong, so that stop is to come again. @param {DriverStop} stop */
    markStored(stop) {
      const keys = stops.map(keyOf);
      setStored((old) => [...old.filter((key) => keys.indexOf(key) < keys.indexOf(keyOf(stop))), keyOf(stop)]);
    },

    /** @param {DriverStop} stop */
    goOnFrom(stop) {
      setFrom((old) => Math.min(old, seconds(stop.depart)));
      setStored((old) => old.filter((key) => key !== keyOf(stop)));
    },
  };
}
