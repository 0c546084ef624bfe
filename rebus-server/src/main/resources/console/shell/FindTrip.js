import { Combobox } from '../controls/Combobox.js';
import { Icon } from '../controls/Icon.js';
import { clock, seconds } from '../day/time.js';
import { attribute, capital, label, placeName, riderName, search } from '../day/words.js';
import { h, useState } from '../preact.js';
import { WillCallDialog } from '../queue/WillCallDialog.js';
import { useDesk } from './desk.js';
import { useShortcuts } from './useShortcuts.js';

export function FindTrip() {
  const { board, backlog, mayChange, select, show } = useDesk();
  const [text, setText] = useState('');
  useShortcuts({ '/': () => document.getElementById('find')?.focus() });

  /** @param {import('./desk.js').Selection} selection */
  const picking = (selection) => () => {
    setText('');
    select(selection);
    setTimeout(() => document.getElementById('panel')?.focus());
  };

  /** @param {string} query */
  function suggest(query) {
    const trips = [...board.trips.values()].map((trip) => ({
      texts: [trip.id, trip.name, attribute(trip.request, 'phone'), placeName(trip.from), placeName(trip.to)],
      title: `${trip.name} · ${clock(trip.pickup?.begin ?? seconds(trip.requested))} · ${trip.status === 'planned' ? trip.vehicle : label(trip.status)}`,
      detail: `${placeName(trip.from)} → ${placeName(trip.to)}`,
      pick: picking({ job: trip.id }),
    }));
    const lanes = [...board.lanes.values()].map(({ id, state }) => ({
      texts: [id],
      title: id,
      detail: capital(state),
      pick: picking({ vehicle: id }),
    }));
    const willCalls = (mayChange ? backlog.willCalls : []).map((willCall) => ({
      texts: [willCall.id, riderName(willCall), attribute(willCall, 'phone'), placeName(willCall.from)],
      title: `${riderName(willCall)} · Will-call`,
      detail: `${placeName(willCall.from)} → ${placeName(willCall.to)}`,
      pick() {
        setText('');
        show(h(WillCallDialog, { willCall }));
      },
    }));
    return search([...willCalls, ...trips, ...lanes], query, (item) => item.texts);
  }

  return h(
    'div',
    { class: 'find', role: 'search' },
    h(Icon, { name: 'search' }),
    h(Combobox, {
      text,
      onText: setText,
      suggest,
      nothing: 'No rider, trip, place or vehicle matches.',
      input: {
        id: 'find',
        placeholder: 'Find a trip',
        'aria-label': 'Find a trip or a vehicle',
        'aria-keyshortcuts': '/',
      },
    }),
  );
}
