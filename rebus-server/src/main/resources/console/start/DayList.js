import { Badge } from '../controls/Badge.js';
import { Button } from '../controls/Button.js';
import { h } from '../preact.js';
import { addressOf } from '../shell/address.js';
import { DeleteDayDialog } from './DeleteDayDialog.js';

const WHEN = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

/** @param {{ days: import('../api/types.js').DayEntry[], show?: (dialog: import('preact').ComponentChild) => void }} props */
export function DayList({ days, show }) {
  return h(
    'ul',
    { class: 'days card' },
    days.map(({ name, date, created, demonstration }) =>
      h(
        'li',
        { key: name },
        h('a', { href: addressOf(name) }, name),
        demonstration && h(Badge, { text: 'Made up' }),
        date && h(Badge, { text: date, tone: 'accent' }),
        h('span', { class: 'hint' }, `Created ${WHEN.format(new Date(created))}`),
        show &&
          h(Button, {
            label: `Delete ${name}`,
            icon: 'close',
            look: 'quiet small icon-only',
            onPress: () => show(h(DeleteDayDialog, { name, onClose: () => show(undefined) })),
          }),
      ),
    ),
  );
}
