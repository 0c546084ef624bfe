import { ToldButton } from '../calls/ToldButton.js';
import { Badge } from '../controls/Badge.js';
import { Button } from '../controls/Button.js';
import { Facts } from '../controls/Facts.js';
import { Icon } from '../controls/Icon.js';
import { Note } from '../controls/Note.js';
import { Panel } from '../controls/Panel.js';
import { returnTrip, standingOf } from '../day/board.js';
import { clock, minutesIn, seconds } from '../day/time.js';
import { sentence } from '../day/messages.js';
import { attribute, label, loadText, placeName } from '../day/words.js';
import { CommandsDialog } from '../history/CommandsDialog.js';
import { h, useState } from '../preact.js';
import { useDesk } from '../shell/desk.js';
import { FourTimes } from './FourTimes.js';
import { Reasons } from './Reasons.js';
import { TripActions } from './TripActions.js';
import { TripLink } from './TripLink.js';
import { Why } from './Why.js';

/** @param {{ trip: import('../day/board.js').Trip }} props */
export function TripPanel({ trip }) {
  const { board, select, show, book, mayChange } = useDesk();
  const [asked, setAsked] = useState(false);
  const { request, status, lane } = trip;
  const waiting = status === 'planned' || status === 'unserved';
  const calledOff = status === 'cancelled' || status === 'no-show';
  const earlier = board.trips.get(request.continues ?? '');
  const later =
    status === 'continued' && [...board.trips.values()].find((other) => other.request.continues === trip.id);
  const limits = [
    request.maxRide && `${minutesIn(request.maxRide)} min`,
    request.maxExcessRide && `${minutesIn(request.maxExcessRide)} min over direct`,
  ];
  const others = Object.keys(request.attributes ?? {}).filter(
    (key) => key !== 'name' && (key !== 'rider' || trip.name === trip.id),
  );
  const out = board.trips.get(request.follows?.request ?? '');
  const back = returnTrip(board, trip.id);
  const notice = board.calls.riders.find(({ job }) => job === trip.id);
  /** @param {import('../day/board.js').Trip | undefined} leg */
  const legLink = (leg) =>
    leg &&
    h(TripLink, { trip: leg, words: `${clock(leg.pickup?.begin ?? seconds(leg.requested))} to ${placeName(leg.to)}` });

  return h(
    Panel,
    { kind: 'Trip', title: trip.name, onClose: () => select({}) },
    h(
      'div',
      { class: 'cluster' },
      h(Badge, standingOf(trip)),
      trip.pinned && h(Badge, { text: 'Pinned', icon: 'pin' }),
      lane && [
        'on',
        h('button', { type: 'button', class: 'link', onClick: () => select({ vehicle: lane.id }) }, lane.id),
      ],
    ),
    status !== 'unserved' &&
      trip.alerts.map((alert) => h(Note, { tone: alert.urgency === 'now' ? 'bad' : 'warn' }, sentence(alert))),
    notice &&
      h(
        Note,
        { tone: 'warn' },
        h('p', null, h('b', null, 'Tell the rider: '), sentence(notice)),
        h(ToldButton, { job: trip.id }),
      ),
    h(
      'ol',
      { class: 'journey' },
      h('li', null, h(Icon, { name: 'pickup' }), h('span', { class: 'unseen' }, 'From '), placeName(trip.from)),
      h('li', null, h(Icon, { name: 'dropoff' }), h('span', { class: 'unseen' }, 'To '), placeName(trip.to)),
    ),
    h(FourTimes, { trip }),
    h(Facts, {
      facts: [
        ['Needs', loadText(request.needs)],
        ...others.map((key) => [label(key), attribute(request, key)]),
        ['Longest ride', limits.filter(Boolean).join(', ')],
        ['Group', request.group],
        ['Trip out', legLink(out)],
        ['Return', legLink(back)],
        ['Continues', earlier && h(TripLink, { trip: earlier })],
        ['Goes on as', later && h(TripLink, { trip: later })],
        ['Reference', trip.id !== trip.name && trip.id],
      ],
    }),
    mayChange && waiting && h(TripActions, { trip }),
    mayChange &&
      !calledOff &&
      !out &&
      !back &&
      !later &&
      h(Button, { label: 'Book the return…', icon: 'plus', onPress: () => book(trip, true) }),
    h(Button, {
      label: mayChange && calledOff ? 'Take it back…' : 'History…',
      icon: 'undo',
      look: mayChange && calledOff ? '' : 'quiet',
      onPress: () => show(h(CommandsDialog, { job: trip.id })),
    }),
    status === 'unserved' &&
      h(
        'div',
        { class: 'section stack tight' },
        h('h3', null, 'Why no vehicle'),
        h(Reasons, { reasons: trip.reasons }),
      ),
    status === 'planned' &&
      h(
        'div',
        { class: 'section stack tight' },
        h(Button, {
          label: 'Why this vehicle?',
          icon: 'info',
          look: 'quiet',
          pressed: asked,
          onPress: () => setAsked(!asked),
        }),
        asked && h(Why, { trip }),
      ),
  );
}
