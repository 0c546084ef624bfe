import { Badge } from '../controls/Badge.js';
import { Button } from '../controls/Button.js';
import { Dialog } from '../controls/Dialog.js';
import { Failure } from '../controls/Failure.js';
import { useAnswer } from '../controls/useAnswer.js';
import { clock, seconds } from '../day/time.js';
import { h, useState } from '../preact.js';
import { useDesk } from '../shell/desk.js';
import { commandText } from './commandText.js';
import { UndoButton } from './UndoButton.js';

/** The server's. */
const PAGE = 50;

/**
 * The latest commands and drivers' reports: all, or those about a trip or a vehicle. New ones are not added while it is
 * open, as they would move the buttons under the pointer.
 * @param {{ job?: string, vehicle?: string }} props
 */
export function CommandsDialog({ job, vehicle }) {
  const { api, board, me, mayChange, dismiss } = useDesk();
  const [before, setBefore] = useState(/** @type {number | undefined} */ (undefined));
  const { value: commands, error } = useAnswer(() => api.commands({ job, vehicle, before }), [job, vehicle, before]);
  const subject = vehicle ?? board.trips.get(job ?? '')?.name;

  /** @param {import('../api/types.js').Command} command */
  const line = (command) =>
    h(
      'li',
      { key: command.revision },
      h('time', null, clock(seconds(command.time))),
      h('p', null, commandText(command, board), command.by === me.id && h('span', { class: 'muted' }, ' · you')),
      command.undone && h(Badge, { text: 'Taken back' }),
      mayChange && command.undoable && h(UndoButton, { revision: command.revision }),
    );

  return h(
    Dialog,
    { title: subject ? `History of ${subject}` : 'Recent commands', wide: true, eager: true, onClose: dismiss },
    h(Failure, { error }),
    commands?.length === 0 && h('p', { class: 'muted' }, 'There are none.'),
    h('ol', { class: 'command-list', tabIndex: 0, 'aria-label': 'Commands, the latest first' }, commands?.map(line)),
    commands?.length === PAGE &&
      h(Button, { label: 'Earlier ones', look: 'quiet', onPress: () => setBefore(commands[PAGE - 1].revision) }),
  );
}
