import { Badge } from '../../controls/Badge.js';
import { Failure } from '../../controls/Failure.js';
import { SelectField } from '../../controls/SelectField.js';
import { useAction } from '../../controls/useAction.js';
import { search } from '../../day/words.js';
import { h, useState } from '../../preact.js';
import { pageAddress } from '../../shell/address.js';
import { calendarText, holdTexts } from '../calendar.js';
import { useOffice } from '../context.js';
import { dateFault, dateText, fullDate, nearness, typedDate } from '../dates.js';
import { DateField } from '../fields/DateField.js';
import { shortName } from '../places.js';
import { CancelTripDialog } from '../records/RemoveDialog.js';
import { tripDialog } from '../records/TripDialog.js';
import { byTime, timingText } from '../timing.js';
import { Page, RecordTable, SearchBox, useRecords } from './Page.js';

/** @import { Rider, SavedTrip, Timing } from '../../api/agency.js' */
/** @typedef {Pick<SavedTrip, 'fromPlace' | 'toPlace'>} Way */

const SHOWN = [
  ['standing', 'Standing trips'],
  ['date', 'The trips of a date'],
];

/** @param {Way} way @param {string} [home] */
const wayText = ({ fromPlace, toPlace }, home) => `${shortName(fromPlace, home)} → ${shortName(toPlace, home)}`;

/**
 * @param {import('../context.js').Office['show']} show
 * @param {import('../../controls/useAction.js').Action} action
 * @param {string} id
 * @param {Timing & Way} trip
 * @param {string} [only] the one day that is meant
 */
export const tripActions = (show, action, id, trip, only) => ({
  onChange: () => action.run(async () => show(await tripDialog(id, only))),
  onRemove: () =>
    show(h(CancelTripDialog, { id, only }, h('p', null, h('b', null, timingText(trip)), `, ${wayText(trip)}`))),
});

/** @param {{ trips: SavedTrip[], rider?: Rider, date?: string, children?: import('preact').ComponentChildren }} props */
export function TripTable({ trips, rider, date, children }) {
  const { today, show } = useOffice();
  const action = useAction();
  /** @param {SavedTrip} trip */
  const cells = (trip) => [
    ...(rider ? [] : [h('a', { href: pageAddress('riders', trip.rider) }, trip.riderName)]),
    trip.standing ? calendarText(trip.wayOut ?? trip, today) : 'Once',
    h('span', { class: 'number' }, timingText(trip)),
    wayText(trip, rider?.home),
    [
      holdTexts(trip.holds, today).map((text) => h(Badge, { text, tone: 'warn' })),
      !date &&
        h(
          'span',
          { class: 'muted' },
          trip.next
            ? `Next: ${nearness(trip.next, today)?.toLowerCase() ?? dateText(trip.next, today)}`
            : 'No day to come',
        ),
    ],
  ];
  return h(
    RecordTable,
    {
      head: [...(rider ? ['Standing trips'] : ['Rider', 'Days']), 'Time', 'Way', ''],
      remove: 'Cancel',
      rows: trips.map((trip) => ({
        key: trip.id,
        name: `${trip.riderName}, ${timingText(trip)}`,
        cells: cells(trip),
        ...tripActions(show, action, trip.id, trip, date),
      })),
    },
    h(Failure, { error: action.error }),
    children,
  );
}

/** @param {{ id?: string }} props the date to start with */
export function Trips({ id }) {
  const { today } = useOffice();
  const given = id && typedDate(id, today);
  const [shown, setShown] = useState(given ? 'date' : 'standing');
  const [text, setText] = useState(given ? fullDate(given) : 'Tomorrow');
  const [q, setQuery] = useState('');
  const date = shown === 'date' ? (typedDate(text, today) ?? today) : undefined;
  const { records, footer } = useRecords(
    'trips',
    date ? { date } : { standing: true },
    q
      ? 'No trip matches.'
      : date
        ? `There are no trips on ${dateText(date, today)}.`
        : 'There are no standing trips. Book a trip, and let it repeat.',
    (trips) =>
      search(trips, q, (trip) => [trip.riderName, wayText(trip)]).sort(
        (one, other) => (date ? 0 : one.riderName.localeCompare(other.riderName)) || byTime(one, other),
      ),
  );
  return h(
    Page,
    {
      title: 'Trips',
      look: 'saved-trips',
      words: 'What is booked. A change here reaches the days that are made.',
      tools: [
        h(SearchBox, { label: 'Find a rider or a place', value: q, onInput: setQuery }),
        h(SelectField, { label: 'Show', value: shown, choices: SHOWN, onInput: setShown }),
        date &&
          h(DateField, { label: 'Date', value: text, error: dateFault(text, today) || undefined, onInput: setText }),
      ],
    },
    h(TripTable, { trips: records, date }, footer),
  );
}
