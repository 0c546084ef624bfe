import { SelectField } from '../../controls/SelectField.js';
import { TextField } from '../../controls/TextField.js';
import { h } from '../../preact.js';
import { DAY_CODES, repeatOf } from '../calendar.js';
import { weekdayOf, WEEKDAYS } from '../dates.js';

/** @import { TypedRule } from '../calendar.js' */

const EVERY = [
  ['', 'Only once'],
  ['1', 'Every week'],
  ['2', 'Every 2 weeks'],
  ['3', 'Every 3 weeks'],
  ['4', 'Every 4 weeks'],
  ['rule', 'By another rule'],
];

/**
 * How often something repeats, and on which weekdays.
 * @param {{ value: TypedRule, error?: string, starts?: string, onInput: (rule: TypedRule) => void }} props
 */
export function RuleField({ value, error, starts, onInput }) {
  const { every, days, text } = value;
  const usualDays = days.length === 0 && starts ? [DAY_CODES[weekdayOf(starts)]] : days;

  /** @param {string} day @param {number} index */
  const toggle = (day, index) =>
    h(
      'label',
      null,
      h('input', {
        type: 'checkbox',
        checked: days.includes(day),
        'aria-label': WEEKDAYS[index],
        'aria-invalid': (index === 0 && Boolean(error)) || undefined,
        onChange: () =>
          onInput({ ...value, days: days.includes(day) ? days.filter((own) => own !== day) : [...days, day] }),
      }),
      WEEKDAYS[index].slice(0, 3),
    );

  return h(
    'div',
    { class: 'rule' },
    h(SelectField, {
      label: 'Repeats',
      value: every,
      choices: EVERY,
      onInput: (next) => onInput({ every: next, days: usualDays, text: repeatOf(value) ?? text }),
    }),
    every === 'rule'
      ? h(TextField, {
          label: 'Rule',
          value: text,
          error,
          hint: 'As in RFC 5545. FREQ=MONTHLY;BYDAY=1TU is each month’s first Tuesday.',
          onInput: (next) => onInput({ ...value, text: next }),
        })
      : every &&
          h(
            'fieldset',
            null,
            h('legend', null, 'On'),
            h('div', { class: 'weekdays' }, DAY_CODES.map(toggle)),
            error && h('p', { class: 'field-error', role: 'alert' }, error),
          ),
  );
}
