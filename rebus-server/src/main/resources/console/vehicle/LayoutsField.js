import { Button } from '../controls/Button.js';
import { TextField } from '../controls/TextField.js';
import { label, loadFault } from '../day/words.js';
import { h } from '../preact.js';

/** @typedef {Record<string, string>} TypedLayout */

/** @param {TypedLayout} layout */
export const layoutFault = (layout) => loadFault(layout, 'Give it room for at least one.');

/**
 * The ways in which a vehicle's room can be arranged. Faults show once it is `checked`.
 * @param {{ kinds: string[], layouts: TypedLayout[], checked: boolean, onChange: (layouts: TypedLayout[]) => void }} props
 */
export function LayoutsField({ kinds, layouts, checked, onChange }) {
  return h(
    'div',
    { class: 'stack tight rows-field' },
    layouts.map((layout, index) =>
      h(
        'div',
        null,
        h(
          'fieldset',
          { class: 'needs' },
          h('legend', null, index === 0 ? 'Room for' : 'Or else for'),
          kinds.map((kind, column) =>
            h(TextField, {
              label: label(kind),
              value: layout[kind] ?? '',
              input: {
                inputMode: 'numeric',
                placeholder: '0',
                'aria-invalid': (checked && column === 0 && Boolean(layoutFault(layout))) || undefined,
              },
              onInput: (units) => onChange(layouts.with(index, { ...layout, [kind]: units })),
            }),
          ),
          checked && layoutFault(layout) && h('p', { class: 'field-error', role: 'alert' }, layoutFault(layout)),
        ),
        layouts.length > 1 &&
          h(Button, {
            label: `Remove layout ${index + 1}`,
            icon: 'close',
            look: 'quiet icon-only',
            onPress: () => onChange(layouts.toSpliced(index, 1)),
          }),
      ),
    ),
    h(Button, { label: 'Add a layout', icon: 'plus', look: 'quiet small', onPress: () => onChange([...layouts, {}]) }),
  );
}
