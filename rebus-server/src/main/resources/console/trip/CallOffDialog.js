import { Note } from '../controls/Note.js';
import { returnTrip } from '../day/board.js';
import { placeName } from '../day/words.js';
import { h } from '../preact.js';
import { CommandDialog } from '../shell/CommandDialog.js';
import { useDesk } from '../shell/desk.js';

/** @param {{ trip: import('../day/board.js').Trip, isNoShow?: boolean }} props */
export function CallOffDialog({ trip: { id, name, from, to }, isNoShow }) {
  const { api, board } = useDesk();
  const frame = isNoShow
    ? { title: 'Mark a no-show?', confirm: 'Mark no-show', done: `${name} is marked as a no-show` }
    : { title: 'Cancel this trip?', confirm: 'Cancel the trip', done: `The trip of ${name} is cancelled` };
  return h(
    CommandDialog,
    { ...frame, danger: true, command: () => (isNoShow ? api.noShow(id) : api.cancel(id)) },
    h(
      'p',
      null,
      h('b', null, name),
      `, from ${placeName(from)} to ${placeName(to)}. The room is freed for other trips.`,
    ),
    returnTrip(board, id) &&
      h(Note, { tone: 'warn' }, 'The return trip stays booked. An alert will ask what to do with it.'),
  );
}
