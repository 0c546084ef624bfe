import { clock, minutesIn, seconds } from '../day/time.js';
import { label } from '../day/words.js';

/** @type {Record<string, string>} */
const REPORTS = {
  start: 'left the depot',
  pickup: 'came to pick up',
  dropoff: 'came to drop off',
  break: 'began its break',
  end: 'is back at the depot',
};

/**
 * A command in a dispatcher's words.
 * @param {import('../api/types.js').Command} command
 * @param {import('../day/board.js').Board} board
 */
export function commandText({ kind, job = '', vehicle = '', stop = '', reported, late = '' }, board) {
  const trip = board.trips.get(job);
  const name = trip?.name ?? job;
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
    'request-changed': `The trip of ${name} was changed`,
    'vehicle-added': `${vehicle} joined the fleet`,
    'vehicle-changed': `${vehicle} was changed`,
    'vehicle-withdrawn': `${vehicle} was withdrawn`,
    acknowledged: `Alert dealt with${name && `: ${name}`}`,
    confirmed: 'The planned times were promised',
    published: 'The plan was published',
    'sheets-given': vehicle ? `The driver of ${vehicle} was given the changes` : 'Stale sheets were given out again',
    told: `${name} was told`,
    replanned: 'The day was replanned',
    closed: 'The day was closed',
    erased: 'A rider was erased',
    playback: 'The speed of the clock was set',
    clock: 'The clock was moved on',
  };
  return texts[kind] ?? [label(kind), name || vehicle].filter(Boolean).join(': ');
}
