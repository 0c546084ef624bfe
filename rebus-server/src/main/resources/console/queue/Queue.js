import { Badge } from '../controls/Badge.js';
import { Button } from '../controls/Button.js';
import { Icon } from '../controls/Icon.js';
import { Select } from '../controls/Select.js';
import { h, useState } from '../preact.js';
import { useDesk } from '../shell/desk.js';
import { AlertCard, kindName } from './AlertCard.js';
import { Backlog } from './Backlog.js';

const PAGE = 30;

/** What needs the dispatcher, in the server's order: the most urgent first, and one item for each cause. */
export function Queue() {
  const { board, backlog } = useDesk();
  const { queue, handout } = board;
  const isClear = queue.length + handout.notices.length + backlog.willCalls.length + backlog.refusals.length === 0;
  const [most, setMost] = useState(PAGE);
  const [chosen, setChosen] = useState('');
  const kinds = Map.groupBy(queue, ([first]) => first.kind);
  const kind = kinds.has(chosen) ? chosen : '';
  const shown = kinds.get(kind) ?? queue;
  const choices = [
    ['', `All (${queue.length})`],
    ...[...kinds].map(([own, { length }]) => [own, `${kindName(own)} (${length})`]).sort(),
  ];
  const cards = shown.slice(0, most).map((alerts) => h(AlertCard, { key: alerts[0].cause, alerts }));
  const pressing = shown.filter(([{ urgency }]) => urgency !== 'notice').length;
  const urgent = queue.filter(([{ urgency }]) => urgency === 'now').length;
  return h(
    'section',
    { class: 'queue', id: 'queue', tabIndex: -1, 'aria-label': 'Alerts' },
    h(
      'div',
      { class: 'queue-head' },
      h('h2', null, 'Needs attention'),
      h(
        'p',
        { class: 'cluster', role: 'status' },
        urgent > 0 && h(Badge, { text: `${urgent} urgent`, tone: 'bad', icon: 'alert' }),
      ),
      queue.length > 0 &&
        h(Select, { wiring: { 'aria-label': 'Alerts to show' }, value: kind, choices, onInput: setChosen }),
    ),
    isClear
      ? h(
          'div',
          { class: 'nothing all-clear' },
          h(Icon, { name: 'check' }),
          h('b', null, handout.closed ? 'The day is closed' : 'All is well'),
          handout.closed ? 'Its record can no longer change.' : 'Every trip has a vehicle, and none is at risk.',
        )
      : h(
          'ol',
          null,
          cards.slice(0, pressing),
          h(Backlog, { key: 'backlog' }),
          cards.slice(pressing),
          shown.length > most &&
            h(
              'li',
              { class: 'nothing' },
              h(Button, { label: `Show more (${shown.length - most} left)`, onPress: () => setMost(most + PAGE) }),
            ),
        ),
  );
}
