import { Button } from '../../controls/Button.js';
import { h } from '../../preact.js';

/**
 * A list whose rows can be added, changed and removed.
 * @template {object} T
 * @param {object} props
 * @param {T[]} props.rows
 * @param {(rows: T[]) => void} props.onChange
 * @param {(row: T, change: (part: Partial<T>) => void) => import('preact').ComponentChildren} props.draw
 * @param {string} props.noun
 * @param {string} props.add the words on the button
 * @param {T | undefined} props.fresh the row that it adds, if there may be another
 */
export function RowsField({ rows, onChange, draw, noun, add, fresh }) {
  return h(
    'div',
    { class: 'stack tight rows-field' },
    rows.map((row, index) =>
      h(
        'div',
        null,
        h(
          'div',
          { class: 'side-by-side' },
          draw(row, (part) => onChange(rows.with(index, { ...row, ...part }))),
        ),
        h(Button, {
          label: `Remove ${noun} ${index + 1}`,
          icon: 'close',
          look: 'quiet icon-only',
          onPress: () => onChange(rows.toSpliced(index, 1)),
        }),
      ),
    ),
    fresh && h(Button, { label: add, icon: 'plus', look: 'quiet small', onPress: () => onChange([...rows, fresh]) }),
  );
}
