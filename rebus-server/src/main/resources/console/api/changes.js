/** @import { BoardRecord } from './types.js' */

/**
 * A board, brought up to date with the answer to `board?since=`. The figures of single vehicles, which no screen
 * shows, are not kept up.
 * @param {BoardRecord} old
 * @param {BoardRecord} changes
 * @returns {BoardRecord | undefined} nothing if they do not fit together
 */
export function withChanges(old, { since, order = {}, ...changes }) {
  if (since === undefined) {
    return changes;
  }
  let fits = true;

  /**
   * @template T
   * @param {string} pointer
   * @param {T[]} known
   * @param {T[]} changed
   * @param {(item: T) => string} keyOf
   */
  function merged(pointer, known, changed, keyOf) {
    const items = new Map([...known, ...changed].map((item) => [keyOf(item), item]));
    const keys = order[pointer] ?? [...items.keys()];
    fits &&= keys.every((key) => items.has(key));
    return keys.map((key) => /** @type {T} */ (items.get(key)));
  }

  /** @param {{ id: string }} item */
  const idOf = ({ id }) => id;
  const { plan } = changes;
  const board = {
    ...changes,
    places: merged('/places', old.places, changes.places, idOf),
    vehicles: merged('/vehicles', old.vehicles, changes.vehicles, idOf),
    trips: merged('/trips', old.trips, changes.trips, idOf),
    alerts: merged('/alerts', old.alerts, changes.alerts, idOf),
    handout: {
      ...changes.handout,
      notices: merged('/handout/notices', old.handout.notices, changes.handout.notices, idOf),
    },
    plan: {
      ...plan,
      routes: merged('/plan/routes', old.plan.routes, plan.routes, ({ vehicle, shift }) => `${vehicle}/${shift}`),
      unserved: merged('/plan/unserved', old.plan.unserved, plan.unserved, ({ job }) => job),
    },
  };
  return fits ? board : undefined;
}
