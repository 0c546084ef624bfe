import { Badge } from '../controls/Badge.js';
import { Button } from '../controls/Button.js';
import { Failure } from '../controls/Failure.js';
import { useAnswer } from '../controls/useAnswer.js';
import { usesTwelveHours } from '../day/display.js';
import { clock, seconds } from '../day/time.js';
import { h, useState } from '../preact.js';
import { useDesk } from '../shell/desk.js';
import { commandText } from './commandText.js';
import { UndoButton } from './UndoButton.js';

/** The server's. */
const PAGE = 50;

/**
 * Who did what, the latest first: all, or what is about a trip or a vehicle. New commands are shown only when asked for or
 * after an undo, as they would move the buttons under the pointer.
 * @param {{ job?: string, vehicle?: string }} props
 */
export function CommandList({ job, vehicle }) {
  const { api, board, me, mayChange } = useDesk();
  const [before, setBefore] = useState(/** @type {number | undefined} */ (undefined));
  const [edition, setEdition] = useState({ revision: board.revision });
  const { value: commands, error } = useAnswer(() => api.commands({ job, vehicle, before }), [job, vehicle, before], {
    edition,
  });
  const isBehind =
    before !== undefined ||
    (!job && !vehicle && board.revision > Math.max(edition.revision, commands?.[0]?.revision ?? 0));

  function showLatest() {
    setBefore(undefined);
    setEdition({ revision: board.revision });
  }

  /** One that was given before the day began has no time of that day. @param {import('../api/types.js').Command} command */
  const when = ({ time, at }) =>
    board.clock.followsWallClock && seconds(time) === 0 ? dateAndTime(at, board.clock.zone) : clock(seconds(time));

  /** @param {import('../api/types.js').Command} command */
  const line = (command) =>
    h(
      'li',
      { key: command.revision },
      h('time', null, when(command)),
      h(
        'p',
        null,
        commandText(command, board),
        h(
          'span',
          { class: 'hint' },
          [
            command.byName ?? (command.by ? 'No name' : 'Automatically'),
            command.by === me.id && 'you',
            command.source && 'through the records',
          ]
            .filter(Boolean)
            .join(' · '),
        ),
      ),
      command.undone && h(Badge, { text: 'Taken back' }),
      mayChange &&
        command.undoable &&
        h(UndoButton, { revision: command.revision, onUndone: () => setEdition({ ...edition }) }),
    );

  return [
    h(Failure, { error }),
    commands?.length === 0 && h('p', { class: 'muted' }, 'There are none.'),
    h('ol', { class: 'command-list', tabIndex: 0, 'aria-label': 'Commands, the latest first' }, commands?.map(line)),
    h(
      'div',
      { class: 'cluster command-pages' },
      isBehind && h(Button, { label: 'Show the latest', icon: 'replan', look: 'small', onPress: showLatest }),
      commands?.length === PAGE &&
        h(Button, { label: 'Earlier ones', look: 'small', onPress: () => setBefore(commands[PAGE - 1].revision) }),
    ),
  ];
}

/** @param {string} instant @param {string | undefined} timeZone */
const dateAndTime = (instant, timeZone) =>
  new Date(instant).toLocaleString('en-US', {
    timeZone,
    month: 'short',
    day: 'numeric',
    hour: 'numeric',
    minute: '2-digit',
    hourCycle: usesTwelveHours() ? 'h12' : 'h23',
  });
