import { agency } from '../../api/agency.js';
import { Button } from '../../controls/Button.js';
import { Facts } from '../../controls/Facts.js';
import { Failure } from '../../controls/Failure.js';
import { Note } from '../../controls/Note.js';
import { useAction } from '../../controls/useAction.js';
import { useAnswer } from '../../controls/useAnswer.js';
import { loadText, placeName } from '../../day/words.js';
import { h, useState } from '../../preact.js';
import { pageAddress } from '../../shell/address.js';
import { BookDialog } from '../booking/BookDialog.js';
import { holdTexts } from '../calendar.js';
import { useOffice } from '../context.js';
import { dateText, plusDays } from '../dates.js';
import { EraseDialog } from '../records/EraseDialog.js';
import { RiderDialog } from '../records/RiderDialog.js';
import { RideList } from '../RideList.js';
import { byTime, timingText } from '../timing.js';
import { RowButtons } from './Page.js';
import { tripActions, TripTable } from './Trips.js';

const WEEKS_AT_A_TIME = 4;

/** @param {{ id: string }} props */
export function RiderCard({ id }) {
  const { today, edition, mayChange, show } = useOffice();
  const action = useAction();
  const [weeks, setWeeks] = useState(WEEKS_AT_A_TIME);
  const { value, error } = useAnswer(
    () =>
      Promise.all([
        agency.get('riders', id),
        agency.list('trips', { rider: id, standing: true }),
        agency.rides(id, today, plusDays(today, 7 * weeks - 1)),
      ]),
    [id],
    { edition: `${edition} ${weeks}` },
  );
  const back = h('a', { class: 'narrow-only', href: pageAddress('riders') }, '← All riders');
  if (!value) {
    return h('div', { class: 'stack' }, back, h(Failure, { error }));
  }
  const [rider, { records }, rides] = value;
  const standing = records.filter(({ next, ends, wayOut }) => next || (ends ?? wayOut?.ends ?? today) >= today);

  /** @param {import('../../api/agency.js').Ride} ride */
  const actions = (ride) =>
    !ride.skipped &&
    ['planned', 'unserved', undefined].includes(ride.status) &&
    h(RowButtons, {
      name: `${dateText(ride.date)}, ${timingText(ride)}`,
      remove: 'Cancel',
      ...tripActions(show, action, ride.trip, { ...ride, fromPlace: ride.from, toPlace: ride.to }, ride.date),
    });
  return h(
    'section',
    { class: 'stack rider', 'aria-label': rider.name },
    back,
    h(
      'div',
      { class: 'card stack' },
      h(
        'div',
        { class: 'spread' },
        h('h3', null, rider.name),
        mayChange &&
          h(
            'div',
            { class: 'cluster' },
            h(Button, { label: 'Book', icon: 'plus', onPress: () => show(h(BookDialog, { rider })) }),
            h(Button, { label: 'Change, or hold', icon: 'edit', onPress: () => show(h(RiderDialog, { rider })) }),
          ),
      ),
      holdTexts(rider.holds, today).map((text) => h(Note, { tone: 'warn' }, text)),
      h(Facts, {
        facts: [
          ['Phone', rider.phone],
          ['Home', placeName(rider.homePlace)],
          ['Needs', loadText(rider.needs ?? { seat: 1 })],
          ['Notes', rider.notes],
        ],
      }),
      mayChange &&
        h(
          'div',
          { class: 'cluster section' },
          h(Button, {
            label: 'Export the rider’s data',
            icon: 'download',
            look: 'quiet small',
            onPress: () => action.run(() => agency.exportRider(rider)),
          }),
          h(Button, {
            label: 'Erase for good…',
            icon: 'close',
            look: 'quiet small',
            onPress: () => show(h(EraseDialog, { rider })),
          }),
        ),
      h(Failure, { error: action.error }),
    ),
    standing.length > 0 && h(TripTable, { trips: standing.sort(byTime), rider }),
    h(
      'div',
      { class: 'card stack tight' },
      h('h4', null, `The next ${weeks} weeks`),
      rides.length === 0 && h('p', { class: 'muted' }, 'No trips.'),
      h(RideList, { rides, home: rider.home, actions }),
      weeks < 52 &&
        h(
          'p',
          null,
          h(Button, { label: 'Look further ahead', look: 'small', onPress: () => setWeeks(Math.min(52, 2 * weeks)) }),
        ),
    ),
  );
}
