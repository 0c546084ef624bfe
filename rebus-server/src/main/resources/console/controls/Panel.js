import { h } from '../preact.js';
import { Button } from './Button.js';

/**
 * The column beside the map that holds a trip, a vehicle or a booking.
 * @param {{ title: string, kind: string, hidden?: boolean, onClose: () => void, children?: import('preact').ComponentChildren }} props
 */
export function Panel({ title, kind, hidden, onClose, children }) {
  return h(
    'section',
    { class: 'panel', id: hidden ? undefined : 'panel', hidden, tabIndex: -1, 'aria-label': `${kind}: ${title}` },
    h(
      'div',
      { class: 'panel-head' },
      h('div', null, h('p', { class: 'eyebrow' }, kind), h('h2', null, title)),
      h(Button, { label: 'Close', icon: 'close', look: 'quiet icon-only', shortcut: 'Escape', onPress: onClose }),
    ),
    h('div', { class: 'panel-body stack' }, children),
  );
}
