import { Button } from '../controls/Button.js';
import { Dialog } from '../controls/Dialog.js';
import { Note } from '../controls/Note.js';
import { Select } from '../controls/Select.js';
import { useAction } from '../controls/useAction.js';
import { clock } from '../day/time.js';
import { count, placeName, riderName } from '../day/words.js';
import { h, useState } from '../preact.js';
import { useDesk } from '../shell/desk.js';

/** A rider who has boarded was carried, or turned out not to be there. */
const IF_ABOARD = [
  ['', 'Choose…'],
  ['completed', 'Completed'],
  ['no-show', 'No-show'],
];
const CHOICES = [...IF_ABOARD, ['cancelled', 'Cancelled'], ['missed', 'Missed by us']];

/** Has the dispatcher settle each trip with no outcome, and then fixes the record. */
export function CloseDialog() {
  const { api, board, backlog, now, dismiss, report } = useDesk();
  const action = useAction();
  const [chosen, setChosen] = useState(new Map());
  const open = [...board.trips.values()]
    .filter(({ status }) => status === 'planned' || status === 'aboard')
    .sort((one, other) => (one.pickup?.begin ?? 0) - (other.pickup?.begin ?? 0));
  const left = open.filter(({ id }) => !chosen.get(id));
  const ahead = board.clock.followsWallClock ? open.filter(({ pickup }) => pickup && !pickup.past).length : 0;
  const { unserved = 0 } = board.statistics.trips;

  /** @param {{ id: string }[]} trips @param {string} outcome */
  const settle = (trips, outcome) =>
    setChosen(new Map([...chosen, ...trips.map(({ id }) => /** @type {const} */ ([id, outcome]))]));
  const closeDay = () =>
    action.run(async () => {
      await api.close(Object.fromEntries(open.map(({ id }) => [id, chosen.get(id)])));
      report('The day is closed');
    });

  /** @param {import('../day/board.js').Trip} trip */
  const line = (trip) =>
    h(
      'li',
      { key: trip.id },
      h('time', null, clock(trip.pickup?.begin ?? 0)),
      h(
        'p',
        null,
        h('b', null, trip.name),
        h(
          'span',
          { class: 'hint' },
          `${trip.vehicle} · ${trip.status === 'aboard' ? 'picked up · ' : ''}to ${placeName(trip.to)}`,
        ),
      ),
      h(Select, {
        wiring: {
          'aria-label': `Outcome for ${trip.name} at ${clock(trip.pickup?.begin ?? 0)}`,
          autofocus: trip === open[0],
        },
        value: chosen.get(trip.id) ?? '',
        choices: trip.status === 'aboard' ? IF_ABOARD : CHOICES,
        onInput: (outcome) => settle([trip], outcome),
      }),
    );

  return h(
    Dialog,
    {
      title: 'Close the day',
      confirm: 'Close for good',
      wide: true,
      danger: true,
      disabled: left.length > 0,
      action,
      onConfirm: closeDay,
      onClose: dismiss,
    },
    h('p', null, 'A closed day counts in the reports, and can no longer be changed.'),
    ahead > 0 && h(Note, { tone: 'warn' }, `It is only ${clock(now)}, with ${count(ahead, 'pickup')} still to come.`),
    backlog.willCalls.length > 0 &&
      h(
        Note,
        { tone: 'warn' },
        `These riders have not rung for their trips home: ${backlog.willCalls.map(riderName).join(', ')}.`,
      ),
    unserved > 0 &&
      h(
        Note,
        null,
        `${count(unserved, 'trip')} without a vehicle will count as denied, or as missed if one had been promised.`,
      ),
    open.length === 0
      ? h(Note, { tone: 'good' }, 'Every trip that had a vehicle has an outcome.')
      : [
          h(
            'div',
            { class: 'spread' },
            h(
              'b',
              { role: 'status' },
              left.length > 0 ? `${count(left.length, 'trip')} with no outcome` : 'All are settled',
            ),
            h(Button, {
              label: 'The rest were completed',
              look: 'small',
              disabled: left.length === 0,
              onPress: () => settle(left, 'completed'),
            }),
          ),
          h('ol', { class: 'command-list settling' }, open.map(line)),
          h(
            'p',
            { class: 'hint' },
            'A stop that nobody reported keeps its estimated time, and is left out of the on-time figures.',
          ),
        ],
  );
}
