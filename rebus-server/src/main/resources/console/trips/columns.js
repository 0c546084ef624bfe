import { Badge } from '../controls/Badge.js';
import { NOTABLY_LATE, standingOf } from '../day/board.js';
import { clock, durationText, seconds, windowText } from '../day/time.js';
import { attribute, loadText, placeName } from '../day/words.js';
import { h } from '../preact.js';
import { TripLink } from '../trip/TripLink.js';

/** @import { Trip, Visit } from '../day/board.js' */

/**
 * @typedef {object} Column
 * @property {string} name its class
 * @property {string} title
 * @property {(trip: Trip) => string | number} key what it is sorted by, and shown as if it has no `cell`
 * @property {(trip: Trip) => import('preact').ComponentChildren} [cell]
 */

/** @param {string | undefined} text */
const below = (text) => text && h('p', { class: 'hint' }, text);

/** @param {Visit} visit @param {string[]} [appointment] shown until the stop is done */
const timeOf = ({ begin, late, done, estimated }, appointment) => [
  h('time', null, clock(begin)),
  late >= NOTABLY_LATE
    ? h('p', { class: 'field-error' }, `${durationText(late)} late`)
    : below(done ? (estimated ? 'estimated' : 'reported') : appointment && `due ${clock(seconds(appointment[1]))}`),
];

/** @param {Trip} trip */
const windowOf = ({ promised, request }) => promised ?? request.pickup;

/** @type {Column[]} */
export const COLUMNS = [
  {
    name: 'pickup',
    title: 'Pickup',
    key: (trip) => trip.pickup?.begin ?? seconds(trip.requested),
    cell: (trip) =>
      trip.pickup ? timeOf(trip.pickup) : [h('time', null, clock(seconds(trip.requested))), below('asked for')],
  },
  {
    name: 'rider',
    title: 'Rider',
    key: ({ name }) => name,
    cell: (trip) => [h(TripLink, { trip }), below(attribute(trip.request, 'phone'))],
  },
  { name: 'from', title: 'From', key: ({ from }) => placeName(from) },
  { name: 'to', title: 'To', key: ({ to }) => placeName(to) },
  {
    name: 'window',
    title: 'Pickup window',
    key: (trip) => seconds(windowOf(trip)?.[0] ?? trip.requested),
    cell: (trip) => [h('time', null, windowText(windowOf(trip))), below(trip.promised && 'promised')],
  },
  {
    name: 'dropoff',
    title: 'Drop-off',
    key: ({ dropoff }) => dropoff?.begin ?? Infinity,
    cell: ({ dropoff, request }) => dropoff && timeOf(dropoff, request.dropoff),
  },
  { name: 'space', title: 'Needs', key: ({ request }) => loadText(request.needs) },
  {
    name: 'vehicle',
    title: 'Vehicle',
    key: ({ vehicle = '' }) => vehicle,
    cell: ({ vehicle, lane }) => [vehicle, below(attribute(lane?.vehicle, 'driver'))],
  },
  {
    name: 'standing',
    title: 'Status',
    key: (trip) => standingOf(trip).text,
    cell: (trip) => h(Badge, standingOf(trip)),
  },
];
