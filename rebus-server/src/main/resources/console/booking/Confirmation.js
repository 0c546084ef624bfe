import { Button } from '../controls/Button.js';
import { Facts } from '../controls/Facts.js';
import { Note } from '../controls/Note.js';
import { returnTrip } from '../day/board.js';
import { clock, seconds, windowText } from '../day/time.js';
import { loadText, placeName, riderName } from '../day/words.js';
import { h } from '../preact.js';
import { useDesk } from '../shell/desk.js';
import { Reasons } from '../trip/Reasons.js';
import { lateText } from './Offers.js';
import { ToldButton } from '../calls/ToldButton.js';

/**
 * What to read back to the rider.
 * @param {object} props
 * @param {import('../api/types.js').Booked} props.booked
 * @param {import('../api/types.js').Offer} [props.offer] the one that the rider took
 * @param {boolean} props.changed whether it had a vehicle already
 * @param {() => void} props.onReturn
 * @param {() => void} props.onDone
 */
export function Confirmation({ booked: { status, trip, reasons }, offer, changed, onReturn, onDone }) {
  const { board } = useDesk();
  const { request, estimated } = trip;
  const promised = windowText(trip.promised);
  return h(
    'div',
    { class: 'confirmation stack' },
    h(
      'div',
      { class: 'stack tight', role: 'status' },
      status === 'unserved'
        ? [
            h(
              Note,
              { tone: 'bad' },
              h('b', null, 'No vehicle, and no promise. '),
              'The trip is on the waiting list, and each replan tries it again.',
            ),
            h(Reasons, { reasons }),
          ]
        : h(
            Note,
            { tone: 'good' },
            h('b', null, changed ? 'Changed. ' : 'Booked. '),
            promised && ['Pickup is promised for', h('time', { class: 'promise' }, promised)],
          ),
      offer &&
        promised &&
        promised !== windowText(offer.promised) &&
        h(
          Note,
          { tone: 'warn' },
          `The day has changed since ${windowText(offer.promised)} was offered. Tell the rider the new time.`,
        ),
      offer && lateText(offer) && h(Note, { tone: 'warn' }, `Tell the rider that this arrives ${lateText(offer)}.`),
    ),
    h(Facts, {
      facts: [
        ['Rider', riderName(request)],
        ['From', placeName(board.places.get(request.from))],
        ['To', placeName(board.places.get(request.to))],
        ['Needs', loadText(request.needs)],
        ['Arrives', estimated.dropoff && `About ${clock(seconds(estimated.dropoff))}`],
        [status === 'taxi' ? 'Taxi' : 'Vehicle', trip.vehicle],
        ['Reference', trip.id],
      ],
    }),
    h(
      'div',
      { class: 'actions' },
      h(Button, { label: 'Done', look: 'primary', onPress: onDone }),
      !request.follows && !returnTrip(board, trip.id) && h(Button, { label: 'Book the return', onPress: onReturn }),
      board.calls.riders.some(({ job }) => job === trip.id) && h(ToldButton, { job: trip.id }),
    ),
  );
}
