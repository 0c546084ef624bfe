import { TextField } from '../../controls/TextField.js';
import { h } from '../../preact.js';
import { lastDateFault } from '../calendar.js';
import { useOffice } from '../context.js';
import { dateFault } from '../dates.js';
import { DateField } from './DateField.js';
import { RowsField } from './RowsField.js';

/** @import { TypedHold } from '../calendar.js' */

/** The stretches of time in which something is suspended. @param {{ value: TypedHold[], checked: boolean, onInput: (holds: TypedHold[]) => void }} props */
export function HoldsField({ value, checked, onInput }) {
  const { today } = useOffice();
  return h(/** @type {typeof RowsField<TypedHold>} */ (RowsField), {
    rows: value,
    onChange: onInput,
    noun: 'hold',
    add: 'Add a hold',
    fresh: { from: 'Today', to: '', note: '' },
    draw: ({ from, to, note }, change) => [
      h(DateField, {
        label: 'On hold from',
        value: from,
        error: (checked && dateFault(from, today)) || undefined,
        onInput: (text) => change({ from: text }),
      }),
      h(DateField, {
        label: 'Up to and including',
        value: to,
        placeholder: 'Further notice',
        error: (checked && lastDateFault(from, to, today)) || undefined,
        onInput: (text) => change({ to: text }),
      }),
      h(TextField, { label: 'Why', value: note, onInput: (text) => change({ note: text }) }),
    ],
  });
}
