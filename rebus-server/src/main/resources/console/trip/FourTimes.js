import { Badge } from '../controls/Badge.js';
import { Table } from '../controls/Table.js';
import { clock, durationText, seconds, windowText } from '../day/time.js';
import { h } from '../preact.js';

/** @param {string | undefined} text @param {import('preact').ComponentChildren} [beside] */
const cell = (text, beside) => (text ? [h('time', null, text), ' ', beside] : h('span', { class: 'muted' }, '–'));

/** @param {{ trip: import('../day/board.js').Trip }} props */
export function FourTimes({ trip }) {
  const { request } = trip;
  const kinds = /** @type {const} */ (['pickup', 'dropoff']);
  /** @param {import('../api/types.js').TripTimes} times */
  const timed = (times) =>
    kinds.map((kind) => {
      const { late, doubt } = trip[kind] ?? {};
      return cell(times[kind] && clock(seconds(times[kind])), [
        late ? h(Badge, { text: `${durationText(late)} late`, tone: 'bad' }) : null,
        !late && doubt ? h(Badge, { text: doubt, tone: 'warn' }) : null,
        trip.actualIsEstimated?.[kind] && h('p', { class: 'hint' }, 'estimated, not reported'),
      ]);
    });
  const asked = request.pickup ? 'pickup' : 'dropoff';
  return h(Table, {
    caption: 'Times',
    head: ['', 'Pickup', 'Drop-off'],
    rows: [
      ['Requested', ...kinds.map((kind) => cell(kind === asked ? clock(seconds(trip.requested)) : ''))],
      ['Window', ...kinds.map((kind) => cell(windowText(request[kind])))],
      ['Promised', cell(windowText(trip.promised)), cell('')],
      ['Estimated', ...timed(trip.estimated)],
      ['Actual', ...timed(trip.actual)],
    ],
  });
}
