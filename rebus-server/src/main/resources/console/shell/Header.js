import { PublishDialog } from '../calls/PublishDialog.js';
import { Button } from '../controls/Button.js';
import { Icon } from '../controls/Icon.js';
import { h } from '../preact.js';
import { addressOf } from './address.js';
import { DayClock } from './DayClock.js';
import { DayMenu } from './DayMenu.js';
import { useDesk } from './desk.js';
import { FindTrip } from './FindTrip.js';
import { PRODUCT } from './product.js';
import { ReplanDialog } from './ReplanDialog.js';

import { useShortcuts } from './useShortcuts.js';

const VIEWS = /** @type {const} */ ([
  ['', 'Dispatch', 'timeline'],
  ['trips', 'Trips', 'list'],
  ['calls', 'Calls', 'phone'],
  ['sheets', 'Sheets', 'sheet'],
  ['history', 'History', 'undo'],
  ['statistics', 'Statistics', 'chart'],
  ['goals', 'Goals', 'goals'],
]);

/** @param {{ view: string }} props */
export function Header({ view }) {
  const { board, mayChange, book, show } = useDesk();
  const calls = board.calls.riders.length + board.calls.drivers.size;
  const replan = () => show(h(ReplanDialog, null));
  useShortcuts(mayChange ? { b: () => book(), r: replan } : {});
  return h(
    'header',
    { class: 'header' },
    h(
      'a',
      { class: 'brand', href: '#', title: 'All days' },
      h('img', { src: 'console/icon.svg', alt: 'All days', width: 28, height: 28 }),
      h('div', null, h('span', { class: 'eyebrow' }, PRODUCT), h('h1', null, board.name)),
    ),
    h(
      'nav',
      { class: 'views', 'aria-label': 'Views' },
      VIEWS.map(([own, words, icon]) =>
        h(
          'a',
          { href: addressOf(board.name, own), 'aria-current': own === view ? 'page' : undefined },
          h(Icon, { name: icon }),
          words,
          own === 'calls' &&
            calls > 0 &&
            h('span', { class: 'tally' }, h('span', { class: 'unseen' }, ' to make: '), calls),
        ),
      ),
    ),
    mayChange &&
      !board.handout.published &&
      h(Button, { label: 'Publish…', look: 'publish', onPress: () => show(h(PublishDialog, null)) }),
    h(DayClock, null),
    h(
      'div',
      { class: 'commands' },
      h(FindTrip, null),
      mayChange && h(Button, { label: 'Replan', icon: 'replan', shortcut: 'R', onPress: replan }),
      mayChange &&
        h(Button, { label: 'Book a trip', icon: 'plus', look: 'primary', shortcut: 'B', onPress: () => book() }),
    ),
    h(DayMenu, null),
  );
}
