import { Button } from '../controls/Button.js';
import { Failure } from '../controls/Failure.js';
import { Note } from '../controls/Note.js';
import { useAction } from '../controls/useAction.js';
import { returnTrip } from '../day/board.js';
import { placeName } from '../day/words.js';
import { h } from '../preact.js';
import { CommandDialog } from '../shell/CommandDialog.js';
import { useDesk } from '../shell/desk.js';
import { useShortcuts } from '../shell/useShortcuts.js';
import { MoveDialog } from './MoveDialog.js';

/** For a trip that has not been picked up. @param {{ trip: import('../day/board.js').Trip }} props */
export function TripActions({ trip }) {
  const { api, board, show, book } = useDesk();
  const action = useAction();
  const { id, name, movable, lane, pinned } = trip;
  const move = () => show(h(MoveDialog, { job: id }));
  const pin = () => action.run(() => api.pin(id, !pinned));
  useShortcuts({ m: movable && move, p: movable && lane && pin });

  /** @param {string} title @param {string} confirm @param {string} done @param {(job: string) => Promise<unknown>} command */
  const ask = (title, confirm, done, command) => () =>
    show(
      h(
        CommandDialog,
        { title, confirm, done, danger: true, command: () => command(id) },
        h(
          'p',
          null,
          h('b', null, name),
          `, from ${placeName(trip.from)} to ${placeName(trip.to)}. The room is freed for other trips.`,
        ),
        returnTrip(board, id) && h(Note, { tone: 'warn' }, 'The rider also has a return trip. Look at that one next.'),
      ),
    );

  return h(
    'div',
    { class: 'stack tight' },
    h(
      'div',
      { class: 'actions' },
      movable && h(Button, { label: lane ? 'Move…' : 'Place…', icon: 'move', shortcut: 'M', onPress: move }),
      movable &&
        lane &&
        h(Button, { label: pinned ? 'Unpin' : 'Pin', icon: 'pin', shortcut: 'P', busy: action.busy, onPress: pin }),
      movable && h(Button, { label: 'Change…', onPress: () => book(trip) }),
      lane &&
        h(Button, {
          label: 'No-show…',
          onPress: ask('Mark a no-show?', 'Mark no-show', `${name} is marked as a no-show`, api.noShow),
        }),
      h(Button, {
        label: 'Cancel trip…',
        onPress: ask('Cancel this trip?', 'Cancel the trip', `The trip of ${name} is cancelled`, api.cancel),
      }),
    ),
    !movable && h('p', { class: 'hint' }, 'The vehicle is on its way, so the trip can no longer be moved.'),
    h(Failure, { error: action.error }),
  );
}
