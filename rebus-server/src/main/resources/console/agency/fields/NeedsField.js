import { withNeed } from '../../booking/draft.js';
import { TextField } from '../../controls/TextField.js';
import { label, loadFault, typedLoad } from '../../day/words.js';
import { h } from '../../preact.js';
import { useOffice } from '../context.js';

/** @typedef {{ needs: Record<string, string>, seatIsAssumed?: boolean }} TypedNeeds */

/** @param {import('../../api/types.js').Load} [load] @returns {TypedNeeds} */
export const typedNeeds = (load = { seat: 1 }) => ({
  needs: typedLoad(load),
  seatIsAssumed: load.seat === 1 && Object.keys(load).length === 1,
});

/** @param {TypedNeeds} typed */
export const needsFault = ({ needs }) => loadFault(needs, 'The party needs at least one space.');

/** @param {{ value: TypedNeeds, error?: string, onInput: (needs: TypedNeeds) => void }} props */
export function NeedsField({ value, error, onInput }) {
  const { kinds } = useOffice();
  return h(
    'fieldset',
    { class: 'needs' },
    h('legend', null, 'Spaces needed, with any companion'),
    [...new Set([...kinds, ...Object.keys(value.needs)])].map((kind, index) =>
      h(TextField, {
        label: label(kind),
        value: value.needs[kind] ?? '',
        input: { inputMode: 'numeric', placeholder: '0', 'aria-invalid': (index === 0 && Boolean(error)) || undefined },
        onInput: (units) => onInput(withNeed(value, kind, units)),
      }),
    ),
    error && h('p', { class: 'field-error', role: 'alert' }, error),
  );
}
