import { AddressField } from '../../address/AddressField.js';
import { agency } from '../../api/agency.js';
import { Checkbox } from '../../controls/Checkbox.js';
import { Combobox } from '../../controls/Combobox.js';
import { Field } from '../../controls/Field.js';
import { SelectField } from '../../controls/SelectField.js';
import { TextField } from '../../controls/TextField.js';
import { loadOf, loadText, placeName } from '../../day/words.js';
import { Fragment, h } from '../../preact.js';
import { useOffice } from '../context.js';
import { typedDate } from '../dates.js';
import { DateField } from '../fields/DateField.js';
import { NeedsField } from '../fields/NeedsField.js';
import { RuleField } from '../fields/RuleField.js';
import { shownTime } from '../timing.js';
import { ofRider } from './order.js';

/** @import { Order } from './order.js' */

const ANCHORS = [
  ['pickup', 'The pickup'],
  ['dropoff', 'The appointment'],
];
const RETURNS = [
  ['', 'None'],
  ['timed', 'At a set time'],
  ['will-call', 'When the rider calls'],
];

/**
 * The name, the destination and the time come first, since the rest is mostly right as it stands.
 * @param {object} props
 * @param {Order} props.order
 * @param {Partial<Record<keyof Order, string | false>>} props.faults
 * @param {import('../../address/end.js').End[]} props.known the rider's own places
 * @param {(change: Partial<Order>) => void} props.onChange
 * @param {() => void} props.onNewRider
 */
export function OrderFields({ order, faults, known, onChange, onNewRider }) {
  const { me, today } = useOffice();
  const { rider, rule } = order;

  /** @template {keyof Order} K @param {K} key */
  const field = (key) => ({
    value: order[key],
    error: /** @type {string | undefined} */ (faults[key] || undefined),
    onInput: (/** @type {Order[K]} */ value) => onChange({ [key]: value }),
  });

  /** @param {string} text */
  async function suggest(text) {
    const { records } = await agency.list('riders', { q: text.slice(0, 200), limit: 7 });
    return [
      ...records.map((own) => ({
        title: own.name,
        detail: [own.phone, placeName(own.homePlace)].filter(Boolean).join(' · '),
        pick: () => onChange(ofRider(own)),
      })),
      { title: `Add “${text.trim()}” as a new rider`, pick: onNewRider },
    ];
  }

  return h(
    Fragment,
    null,
    h(Field, {
      label: 'Rider',
      error: faults.name || undefined,
      control: (wiring) =>
        h(Combobox, {
          text: order.name,
          onText: (name) => onChange({ name, rider: undefined }),
          suggest,
          tabPicks: true,
          nothing: '',
          input: { ...wiring, placeholder: 'Name or phone number' },
        }),
    }),
    h(AddressField, { label: 'To', known, tiles: me.tiles, autofocus: Boolean(rider), ...field('to') }),
    h(
      'div',
      { class: 'when' },
      h(TextField, { label: 'Time', input: { placeholder: shownTime('14:30'), name: 'time' }, ...field('time') }),
      h(DateField, { label: rule.every ? 'First day' : 'Date', ...field('date') }),
      h(SelectField, { label: 'The time is that of', choices: ANCHORS, ...field('anchor') }),
    ),
    h(AddressField, { label: 'From', known, tiles: me.tiles, ...field('from') }),
    h(
      'div',
      { class: 'rule' },
      h(SelectField, { label: 'Return', choices: RETURNS, ...field('back') }),
      order.back === 'timed' && h(TextField, { label: 'Pickup for the return', ...field('backTime') }),
    ),
    h(RuleField, { ...field('rule'), starts: typedDate(order.date, today) }),
    rule.every &&
      h(
        'div',
        { class: 'rule at-the-foot' },
        h(DateField, { label: 'Last day', placeholder: 'None', ...field('ends') }),
        h(Checkbox, { label: 'Also on holidays', checked: order.onHolidays, onInput: field('onHolidays').onInput }),
      ),
    h(
      'details',
      null,
      h(
        'summary',
        null,
        `${loadText(loadOf(order.needs.needs)) || 'No space'}, ${order.notes.trim() ? 'a note' : 'no note'} for this trip`,
      ),
      h(
        'div',
        { class: 'stack' },
        h(NeedsField, field('needs')),
        h(TextField, { label: 'Notes for the driver', ...field('notes') }),
      ),
    ),
  );
}
