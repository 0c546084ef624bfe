import { Button } from '../controls/Button.js';
import { Select } from '../controls/Select.js';
import { h } from '../preact.js';
import { FILTERS } from './filters.js';

/**
 * @param {object} props
 * @param {import('./filters.js').Filter} props.filter
 * @param {(filter: import('./filters.js').Filter) => void} props.onFilter
 * @param {string} props.tally
 * @param {import('./useViewport.js').Viewport} props.viewport
 */
export function Toolbar({ filter, onFilter, tally, viewport }) {
  return h(
    'div',
    { class: 'toolbar' },
    h(Select, {
      wiring: { 'aria-label': 'Vehicles to show' },
      value: filter.kind,
      choices: Object.keys(FILTERS).map((kind) => [kind, kind]),
      onInput: (kind) => onFilter({ ...filter, kind }),
    }),
    h('input', {
      type: 'search',
      'aria-label': 'Filter vehicles by name, group or kind of space',
      placeholder: 'Filter vehicles',
      value: filter.text,
      onInput: (event) => onFilter({ ...filter, text: event.currentTarget.value }),
    }),
    h('span', { class: 'toolbar-tally muted', role: 'status' }, tally),
    h(Button, { label: 'Now', look: 'quiet', shortcut: 'N', onPress: viewport.showNow }),
    h(Button, { label: 'Whole day', icon: 'fit', look: 'quiet icon-only', onPress: viewport.fit }),
    h(Button, {
      label: 'Zoom out',
      icon: 'minus',
      look: 'quiet icon-only',
      shortcut: '-',
      onPress: () => viewport.zoomBy(-1),
    }),
    h(Button, {
      label: 'Zoom in',
      icon: 'plus',
      look: 'quiet icon-only',
      shortcut: '+',
      onPress: () => viewport.zoomBy(1),
    }),
  );
}
