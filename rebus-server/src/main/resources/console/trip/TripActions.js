import { Button } from '../controls/Button.js';
import { Failure } from '../controls/Failure.js';
import { useAction } from '../controls/useAction.js';
import { h } from '../preact.js';
import { useDesk } from '../shell/desk.js';
import { useShortcuts } from '../shell/useShortcuts.js';
import { CallOffDialog } from './CallOffDialog.js';
import { MoveDialog } from './MoveDialog.js';

/** For a trip that has not been picked up. @param {{ trip: import('../day/board.js').Trip }} props */
export function TripActions({ trip }) {
  const { api, show, book } = useDesk();
  const action = useAction();
  const { id, movable, lane, pinned } = trip;
  const move = () => show(h(MoveDialog, { job: id }));
  const pin = () => action.run(() => api.pin(id, !pinned));
  useShortcuts({ m: movable && move, p: movable && lane && pin });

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
      lane && h(Button, { label: 'No-show…', onPress: () => show(h(CallOffDialog, { trip, isNoShow: true })) }),
      h(Button, { label: 'Cancel trip…', onPress: () => show(h(CallOffDialog, { trip })) }),
    ),
    !movable && h('p', { class: 'hint' }, 'The vehicle is on its way, so the trip can no longer be moved.'),
    h(Failure, { error: action.error }),
  );
}
