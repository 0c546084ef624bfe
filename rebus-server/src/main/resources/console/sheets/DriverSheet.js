import { Badge } from '../controls/Badge.js';
import { clock, windowText } from '../day/time.js';
import { attribute, count, loadText, placeName, STOP_NAMES } from '../day/words.js';
import { h } from '../preact.js';
import { PRODUCT } from '../shell/product.js';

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

const HEAD = ['Time', 'Stop', 'Rider', 'Place', 'Window', 'Needs', 'Arrived'];

/**
 * One vehicle's day on paper. Its title is in the table's head, which a browser repeats on every page.
 * @param {{ lane: import('../day/board.js').Lane, day: string, edition: string, stale: boolean }} props
 */
export function DriverSheet({ lane, day, edition, stale }) {
  const driver = attribute(lane.vehicle, 'driver');
  const facts = [day, lane.vehicle?.shifts.map(windowText).join(', '), count(lane.trips.length, 'trip')];
  const title = h(
    'div',
    { class: 'spread' },
    h(
      'div',
      null,
      h(
        'h3',
        null,
        lane.id,
        driver && ` · ${driver}`,
        stale && h(Badge, { text: 'Changed since it was given out', tone: 'warn' }),
      ),
      h('p', { class: 'muted' }, facts.filter(Boolean).join(' · ')),
    ),
    h('div', { class: 'edition' }, h('strong', null, edition), h('p', { class: 'hint' }, PRODUCT)),
  );
  return h(
    'article',
    { class: 'driver-sheet card', tabIndex: 0, 'aria-label': `Sheet of ${lane.id}` },
    h(
      'table',
      { class: 'table' },
      h(
        'thead',
        null,
        h('tr', null, h('td', { colSpan: HEAD.length }, title)),
        h(
          'tr',
          null,
          HEAD.map((words) => h('th', null, words)),
        ),
      ),
      h(
        'tbody',
        null,
        lane.visits.map((visit) =>
          h(
            'tr',
            null,
            cells(visit).map((cell) => h('td', null, cell)),
          ),
        ),
      ),
    ),
  );
}
