import { Button } from '../controls/Button.js';
import { Select } from '../controls/Select.js';
import { standingOf } from '../day/board.js';
import { attribute, count, placeName, search } from '../day/words.js';
import { h, useMemo, useState } from '../preact.js';
import { useDesk } from '../shell/desk.js';
import { CloseDialog } from './CloseDialog.js';
import { COLUMNS } from './columns.js';

/** @import { Trip } from '../day/board.js' */

const PAGE = 200;
const COLLATOR = new Intl.Collator(undefined, { numeric: true });

/** @param {string | number} one @param {string | number} other */
const compare = (one, other) =>
  typeof one === 'string' ? COLLATOR.compare(one, String(other)) : one - Number(other) || 0;

/** @param {Trip} trip */
const textsOf = ({ id, name, request, from, to, vehicle = '' }) => [
  id,
  name,
  attribute(request, 'phone'),
  placeName(from),
  placeName(to),
  vehicle,
];

/** Every trip of the day, to search and sort. */
export function Trips() {
  const { board, mayChange, show } = useDesk();
  const [text, setText] = useState('');
  const [chosen, setChosen] = useState('');
  const [order, setOrder] = useState({ column: COLUMNS[0], sign: 1 });
  const [most, setMost] = useState(PAGE);

  const standings = useMemo(() => Map.groupBy(board.trips.values(), (trip) => standingOf(trip).text), [board]);
  const standing = standings.has(chosen) ? chosen : '';
  const found = useMemo(() => {
    const { column, sign } = order;
    return search(standings.get(standing) ?? board.trips.values(), text, textsOf)
      .map((trip) => ({ trip, key: column.key(trip), time: COLUMNS[0].key(trip) }))
      .sort((one, other) => sign * compare(one.key, other.key) || compare(one.time, other.time))
      .map(({ trip }) => trip);
  }, [board, text, standing, order]);

  /** @param {import('./columns.js').Column} column */
  function heading(column) {
    const sign = column === order.column ? order.sign : 0;
    return h(
      'th',
      { class: column.name, 'aria-sort': sign === 0 ? undefined : sign > 0 ? 'ascending' : 'descending' },
      h('button', { type: 'button', onClick: () => setOrder({ column, sign: -sign || 1 }) }, column.title),
    );
  }

  /** @param {Trip} trip */
  const row = (trip) =>
    h(
      'tr',
      { key: trip.id },
      COLUMNS.map(({ name, key, cell = key }) => h('td', { class: name }, cell(trip))),
    );

  return h(
    'div',
    { class: 'page trips' },
    h(
      'div',
      { class: 'page-head spread' },
      h(
        'div',
        null,
        h('h2', null, 'Trips'),
        h(
          'p',
          { class: 'muted', role: 'status' },
          `${found.length < board.trips.size ? `${found.length} of ` : ''}${count(board.trips.size, 'trip')}${board.handout.closed ? '. The day is closed.' : ''}`,
        ),
      ),
      h(
        'div',
        { class: 'cluster' },
        h('input', {
          type: 'search',
          'aria-label': 'Filter trips by rider, phone, place or vehicle',
          placeholder: 'Rider, place or vehicle',
          value: text,
          onInput: (event) => setText(event.currentTarget.value),
        }),
        h(Select, {
          wiring: { 'aria-label': 'Trips to show' },
          value: standing,
          choices: [
            ['', 'Any status'],
            ...[...standings].map(([own, { length }]) => [own, `${own} (${length})`]).sort(),
          ],
          onInput: setChosen,
        }),
        mayChange && h(Button, { label: 'Close the day…', icon: 'lock', onPress: () => show(h(CloseDialog, null)) }),
      ),
    ),
    h(
      'div',
      { class: 'card trip-table' },
      h(
        'table',
        { class: 'table' },
        h('caption', { class: 'unseen' }, 'The day’s trips'),
        h('thead', null, h('tr', null, COLUMNS.map(heading))),
        h('tbody', null, found.slice(0, most).map(row)),
      ),
      found.length === 0 &&
        h('p', { class: 'nothing' }, board.trips.size === 0 ? 'The day has no trips yet.' : 'No trip matches.'),
      found.length > most &&
        h(
          'p',
          { class: 'nothing' },
          h(Button, { label: `Show more (${found.length - most} left)`, onPress: () => setMost(most + PAGE) }),
        ),
    ),
  );
}
