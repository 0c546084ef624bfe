import { Note } from '../controls/Note.js';
import { clock, MINUTE, seconds, timeFault, typedTime } from '../day/time.js';
import { placeName } from '../day/words.js';
import { h } from '../preact.js';
import { useDesk } from '../shell/desk.js';

/** A rider cannot be on two trips this close together. */
const MARGIN = 15 * MINUTE;

/** The day's other trips under the rider's name, with a warning if one is at the same time. @param {{ draft: import('./draft.js').Draft }} props */
export function OtherTrips({ draft }) {
  const { board } = useDesk();
  const name = draft.name.trim().toLowerCase();
  const others = [...board.trips.values()]
    .filter((trip) => name !== '' && trip.id !== draft.id && trip.name.toLowerCase() === name)
    .filter(({ status }) => status !== 'cancelled' && status !== 'continued')
    .map((trip) => ({ trip, from: trip.pickup?.begin ?? seconds(trip.requested) }))
    .sort((one, other) => one.from - other.from);
  const time = timeFault(draft.time) ? undefined : typedTime(draft.time);
  const clashes = others.some(
    ({ trip, from }) =>
      time !== undefined &&
      trip.status !== 'no-show' &&
      from - MARGIN < time &&
      time < (trip.dropoff?.depart ?? from + MARGIN),
  );
  return (
    others.length > 0 &&
    h(
      'div',
      { role: 'status' },
      h(
        Note,
        { tone: clashes ? 'warn' : 'plain' },
        h('b', null, clashes ? `${others[0].trip.name} is on another trip at that time` : 'Also on this day'),
        others.map(({ trip, from }) =>
          h(
            'p',
            null,
            h('time', null, clock(from)),
            ` to ${placeName(trip.to)}`,
            trip.dropoff && `, there ${clock(trip.dropoff.begin)}`,
          ),
        ),
      ),
    )
  );
}
