import { SelectField } from '../controls/SelectField.js';
import { TextField } from '../controls/TextField.js';
import { HOUR, wallText } from '../day/time.js';
import { label } from '../day/words.js';
import { Fragment, h, useMemo } from '../preact.js';
import { useDesk } from '../shell/desk.js';
import { groupsOf, kindsOfSpace, withNeed } from './draft.js';
import { OtherTrips } from './OtherTrips.js';
import { PlaceField } from './PlaceField.js';

/** @import { Draft, Terms } from './draft.js' */

const ANCHORS = [
  ['pickup', 'Pick up from'],
  ['dropoff', 'Arrive by'],
];
const NUMERIC = /** @type {const} */ ({ inputMode: 'numeric' });

/**
 * The questions of a booking, in the order in which they are asked on the phone.
 * @param {object} props
 * @param {Draft} props.draft
 * @param {Terms} props.terms
 * @param {Record<string, string | false>} props.faults
 * @param {(change: Partial<Draft>) => void} props.onChange
 * @param {(end: 'from' | 'to') => void} props.onAim says which end a click on the map would set
 */
export function BookingForm({ draft, terms, faults, onChange, onAim }) {
  const { board } = useDesk();
  const kinds = useMemo(() => kindsOfSpace(board), []);
  const groups = groupsOf(board);
  const { follows } = draft;

  /** @param {'name' | 'phone' | 'notes' | 'time' | 'group' | 'anchor'} key */
  const field = (key) => ({
    value: draft[key],
    error: faults[key] || undefined,
    onInput: (/** @type {string} */ value) => onChange({ [key]: value }),
  });
  /** @param {'from' | 'to'} key */
  const place = (key) =>
    h(PlaceField, {
      label: label(key),
      end: draft[key],
      error: faults[key] || undefined,
      onChange: (end) => onChange({ [key]: end }),
      onAim: () => onAim(key),
    });
  /** @param {keyof Terms} key @param {string} words */
  const term = (key, words) =>
    h(TextField, {
      label: words,
      value: terms[key],
      error: faults[key] || undefined,
      input: NUMERIC,
      onInput: (value) => onChange({ terms: { ...draft.terms, [key]: value } }),
    });

  return h(
    Fragment,
    null,
    h(
      'div',
      { class: 'columns' },
      h(TextField, { label: 'Rider', ...field('name') }),
      h(TextField, { label: 'Phone', input: { type: 'tel' }, ...field('phone') }),
    ),
    place('from'),
    place('to'),
    h(
      'fieldset',
      { class: 'needs' },
      h('legend', { class: 'unseen' }, 'Spaces needed'),
      kinds.map((kind, index) =>
        h(TextField, {
          label: label(kind),
          value: draft.needs[kind] ?? '',
          input: {
            ...NUMERIC,
            placeholder: '0',
            ...(faults.needs && index === 0 ? { 'aria-invalid': true, 'aria-describedby': 'needs-fault' } : {}),
          },
          onInput: (units) => onChange(withNeed(draft, kind, units)),
        }),
      ),
      faults.needs && h('p', { id: 'needs-fault', class: 'field-error', role: 'alert' }, faults.needs),
    ),
    h(
      'div',
      { class: 'columns' },
      h(SelectField, { label: 'When', choices: ANCHORS, ...field('anchor') }),
      h(TextField, {
        label: 'Time',
        input: { placeholder: `${wallText(14.5 * HOUR)}, or now`, name: 'time' },
        ...field('time'),
      }),
    ),
    follows &&
      h(TextField, {
        label: 'Least stay after the trip out, min',
        value: follows.stay,
        error: faults.stay || undefined,
        input: NUMERIC,
        onInput: (stay) => onChange({ follows: { ...follows, stay } }),
      }),
    h(OtherTrips, { draft }),
    h(TextField, { label: 'Notes for the driver', ...field('notes') }),
    groups.length > 1 &&
      h(SelectField, { label: 'Group', choices: groups.map((group) => [group, group || 'None']), ...field('group') }),
    h(
      'details',
      null,
      h('summary', null, `Window of ${terms.width} min, boarding ${terms.boarding} min`),
      h(
        'div',
        { class: 'terms' },
        term('width', 'Window, min'),
        term('excess', 'Longest detour, min'),
        term('boarding', 'Boarding, min'),
        term('alighting', 'Alighting, min'),
      ),
    ),
  );
}
