import { search } from '../day/words.js';

/** @import { Lane } from '../day/board.js' */

/** @type {Record<string, (lane: Lane, now: number) => boolean>} */
export const FILTERS = {
  'All vehicles': () => true,
  'On duty now': (lane, now) => lane.shifts.some(([from, to]) => from <= now && now <= to),
  'With trips': (lane) => lane.trips.length > 0,
  'Late or broken down': (lane) => lane.late || lane.brokenDown,
  Taxis: (lane) => lane.taxi !== undefined,
};

/** @typedef {{ kind: string, text: string }} Filter */

/** @type {Filter} */
export const NO_FILTER = { kind: 'All vehicles', text: '' };

/**
 * The text finds a vehicle by its name, its group or a kind of space that it has.
 * @param {Lane[]} lanes
 * @param {Filter} filter
 * @param {number} now
 */
export const filtered = (lanes, { kind, text }, now) =>
  search(
    lanes.filter((lane) => FILTERS[kind](lane, now)),
    text,
    ({ id, vehicle }) => [id, vehicle?.group ?? '', ...(vehicle?.layouts.flatMap(Object.keys) ?? [])],
  );
