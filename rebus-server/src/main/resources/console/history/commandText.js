import { clock, minutesIn, seconds } from '../day/time.js';
import { count, label } from '../day/words.js';

/** @type {Record<string, string>} */
const REPORTS = {
  start: 'left the depot',
  pickup: 'came to pick up',
  dropoff: 'came to drop off',
  break: 'began its break',
  end: 'is back at the depot',
};

/** The fields of requests and vehicles whose keys do not speak for themselves. @type {Record<string, string>} */
const FIELDS = {
  pickup: 'time',
  dropoff: 'time',
  desired: 'time',
  promised: 'promise',
  promisedTime: 'promise',
  from: 'pickup place',
  to: 'destination',
  layouts: 'room',
  start: 'depot',
  end: 'depot',
  maxExcessRide: 'longest ride',
  maxRide: 'longest ride',
};

/**
 * A command in a dispatcher's words.
 * @param {import('../api/types.js').Command} command
 * @param {import('../day/board.js').Board} board
 */
export function commandText(
  { kind, job = '', vehicle = '', stop = '', reported, late = '', changed = [], moved = 0 },
  board,
) {
  const trip = board.trips.get(job);
  // A rider may have several trips.
  const name = trip ? `${trip.name} (${clock(seconds(trip.requested))})` : job;
  const what = [...new Set(changed.map((key) => FIELDS[key] ?? label(key).toLowerCase()))].join(', ');
  const arrival = [vehicle, REPORTS[stop] ?? 'arrived', trip?.name, reported && `at ${clock(seconds(reported))}`];
  /** @type {Record<string, string>} */
  const texts = {
    arrived: arrival.filter(Boolean).join(' '),
    delayed: minutesIn(late) > 0 ? `${vehicle} is ${minutesIn(late)} min late` : `${vehicle} is no longer late`,
    moved: `${name} moved to ${vehicle}`,
    breakdown: `${vehicle} broke down`,
    'break-forced': `Break forced on ${vehicle}`,
    'break-withdrawn': `Break of ${vehicle} withdrawn`,
    undone: `Undo${name || vehicle ? `: ${trip?.name ?? (vehicle || name)}` : ''}`,
    created: 'The day was opened',
    'request-changed': `The trip of ${name} was changed${what && `: ${what}`}`,
    'vehicle-added': `${vehicle} joined the fleet`,
    'vehicle-changed': `${vehicle} was changed${what && `: ${what}`}`,
    'vehicle-withdrawn': `${vehicle} was withdrawn`,
    acknowledged: `Alert dealt with${name && `: ${name}`}`,
    confirmed: 'The planned times were promised',
    published: 'The plan was published',
    'sheets-given': vehicle ? `The driver of ${vehicle} was given the changes` : 'Stale sheets were given out again',
    told: `${name} was told`,
    replanned: `The day was replanned${moved > 0 ? `, and ${count(moved, 'trip')} changed vehicle` : ''}`,
    closed: 'The day was closed',
    erased: 'A rider was erased',
    playback: 'The speed of the clock was set',
    clock: 'The clock was moved on',
  };
  return texts[kind] ?? [label(kind), name || vehicle].filter(Boolean).join(': ');
}
