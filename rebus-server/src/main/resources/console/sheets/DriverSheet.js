import { Table } from '../controls/Table.js';
import { clock, windowText } from '../day/time.js';
import { attribute, count, loadText, placeName, STOP_NAMES } from '../day/words.js';
import { h } from '../preact.js';

/** @param {import('../day/board.js').Visit} visit */
function cells({ kind, trip, place, arrive, begin, depart, done, estimated, breakdown }) {
  const request = trip?.request;
  const boarding = kind === 'pickup' ? request : undefined;
  const due = boarding ? (trip?.promised ?? boarding.pickup) : request?.dropoff;
  return [
    h('time', null, clock(begin)),
    breakdown ? 'Breakdown' : STOP_NAMES[kind],
    [h('b', null, trip?.name), h('p', { class: 'hint' }, attribute(boarding, 'phone'))],
    [
      kind === 'break' ? `Until ${clock(depart)}` : placeName(place),
      h('p', { class: 'hint' }, attribute(boarding, 'notes')),
    ],
    h('time', null, windowText(due)),
    request && loadText(request.needs),
    done
      ? [h('time', null, clock(arrive)), estimated && h('p', { class: 'hint' }, 'estimated')]
      : h('span', { class: 'blank' }),
  ];
}

/** One vehicle's day on paper. @param {{ lane: import('../day/board.js').Lane, heading: string }} props */
export function DriverSheet({ lane, heading }) {
  const facts = [heading, lane.vehicle?.shifts.map(windowText).join(', '), count(lane.trips.length, 'trip')];
  return h(
    'article',
    { class: 'driver-sheet card', tabIndex: 0, 'aria-label': `Sheet of ${lane.id}` },
    h(
      'div',
      { class: 'spread' },
      h('h3', null, lane.id),
      h('p', { class: 'muted' }, facts.filter(Boolean).join(' · ')),
    ),
    h(Table, {
      caption: `Stops of ${lane.id}`,
      head: ['Time', 'Stop', 'Rider', 'Place', 'Window', 'Needs', 'Arrived'],
      rows: lane.visits.map(cells),
    }),
  );
}
