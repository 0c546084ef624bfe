/** @import { Lane } from '../day/board.js' */
/** @import { Selection } from '../shell/desk.js' */

const ROW_STEPS = new Map([
  ['ArrowUp', -1],
  ['ArrowDown', 1],
  ['PageUp', -10],
  ['PageDown', 10],
  ['Home', -Infinity],
  ['End', Infinity],
]);

/** @param {number} index @param {unknown[]} items */
const within = (index, items) => Math.max(0, Math.min(items.length - 1, index));

/**
 * Where a key takes the selection: up and down among vehicles, left and right along one's stops.
 * @param {string} key
 * @param {Lane[]} lanes
 * @param {Lane | undefined} lane the selected one
 * @param {Selection} selection
 * @returns {Selection | undefined} nothing if the key is not one of these
 */
export function afterKey(key, lanes, lane, selection) {
  const rows = ROW_STEPS.get(key);
  const along = { ArrowLeft: -1, ArrowRight: 1 }[key];
  if (lanes.length === 0 || !(rows || along)) {
    return undefined;
  }
  if (!lane || !along) {
    return { vehicle: lanes[within((lane ? lanes.indexOf(lane) : -1) + (rows ?? 0), lanes)].id };
  }
  const stops = lane.visits.filter((visit) => visit.trip);
  const current = stops.findIndex(
    (visit) => visit.job === selection.job && visit.kind === (selection.kind ?? 'pickup'),
  );
  const next = stops[within(current < 0 ? stops.findIndex((visit) => !visit.past) : current + along, stops)];
  return next ? { job: next.job, kind: next.kind } : selection;
}
