/** @import { Lane } from '../day/board.js' */
/** @import { Scale } from './scale.js' */

/** The height within a row at which the route runs. */
export const TRACK = 12;
const LOAD_BASE = 30;
const LOAD_HEIGHT = 10;

/**
 * A row's stretches as one outline for each kind, which keeps a row to few elements.
 * @param {Lane} lane
 * @param {Scale} scale
 */
export function outlines(lane, { x }) {
  /** @param {number} from @param {number} to */
  const line = (from, to) => (to > from ? `M${x(from)} ${TRACK}H${x(to)}` : '');
  const shapes = { load: '', empty: '', carrying: '', waiting: '', boarding: '' };
  const unit = LOAD_HEIGHT / Math.max(4, ...lane.visits.map((visit) => visit.load));
  for (const route of lane.routes) {
    route.forEach((visit, index) => {
      const before = route[index - 1];
      if (before) {
        shapes[before.load > 0 ? 'carrying' : 'empty'] += line(before.depart, visit.arrive);
      }
      if (before?.load > 0) {
        shapes.load += `M${x(before.begin)} ${LOAD_BASE}v${-before.load * unit}H${x(visit.begin)}V${LOAD_BASE}Z`;
      }
      shapes.waiting += line(visit.arrive, visit.begin);
      if (visit.kind !== 'break') {
        shapes.boarding += line(visit.begin, visit.depart);
      }
    });
  }
  return shapes;
}

/** The stretches before, between and after a vehicle's shifts. @param {Lane} lane @param {Scale} scale */
export const offDuty = ({ shifts }, { from, to }) =>
  [from, ...shifts.map((shift) => shift[1])].map((end, index) => [end, shifts[index]?.[0] ?? to]);

/** Marks about the origin. Late stops differ in shape as well as in colour. */
export const MARKS = {
  pickup: 'M-6 5h12L0-6Z',
  dropoff: 'M-6-5h12L0 6Z',
  depot: 'M-1.5-5h3v10h-3Z',
  late: 'M0-9 9 0 0 9-9 0Z',
  exclamation: 'M0-4.5v4.5M0 3.5v.1',
  pin: 'M0-5v-3m0-3.5a1.8 1.8 0 1 0 .1 0',
};
