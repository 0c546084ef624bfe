import { h } from '../preact.js';
import { useDesk } from '../shell/desk.js';

/** A rider's name that opens the trip. @param {{ trip: import('../day/board.js').Trip, kind?: string, words?: string }} props */
export function TripLink({ trip, kind, words = trip.name }) {
  const { select, dismiss } = useDesk();
  function onClick() {
    dismiss();
    select({ job: trip.id, kind });
  }
  return h('button', { type: 'button', class: 'link', onClick }, words);
}
