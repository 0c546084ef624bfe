import { Badge } from '../controls/Badge.js';
import { Table } from '../controls/Table.js';
import { clock } from '../day/time.js';
import { h } from '../preact.js';
import { TripLink } from '../trip/TripLink.js';
import { useDesk } from './desk.js';

/** The trips that changed vehicle, the most pressing first. @param {import('../api/types.js').Outcome} props */
export function Changes({ moved }) {
  const { board } = useDesk();
  /** @param {{ job: string }} change */
  const pickupOf = ({ job }) => board.trips.get(job)?.pickup?.begin ?? -1;
  const rows = moved
    .toSorted((one, other) => pickupOf(one) - pickupOf(other))
    .map(({ job, from, to }) => {
      const trip = board.trips.get(job);
      const strandedOn = trip?.request.continues && board.trips.get(trip.request.continues)?.vehicle;
      return [
        trip ? h(TripLink, { trip }) : job,
        trip?.pickup && h('time', null, clock(trip.pickup.begin)),
        from ?? strandedOn ?? h('span', { class: 'muted' }, 'None'),
        to ?? h(Badge, { text: 'No vehicle', tone: 'bad', icon: 'alert' }),
      ];
    });
  return h(Table, { caption: 'Trips that changed vehicle', head: ['Trip', 'Pickup', 'Was on', 'Now on'], rows });
}
