import { Button } from '../../controls/Button.js';
import { Checkbox } from '../../controls/Checkbox.js';
import { Fragment, h } from '../../preact.js';
import { holdsAreFaulty, holdsOf, lastDateFault, repeatOf, ruleFault, ruleOf, typedHolds } from '../calendar.js';
import { useOffice } from '../context.js';
import { dateFault, dateText, fullDate, typedDate } from '../dates.js';
import { DateField } from './DateField.js';
import { HoldsField } from './HoldsField.js';
import { RuleField } from './RuleField.js';

/** @typedef {ReturnType<typeof typedCalendar>} TypedCalendar */

/** @param {import('../../api/agency.js').Calendar} calendar @param {boolean} usuallyOnHolidays */
export const typedCalendar = (calendar, usuallyOnHolidays) => ({
  starts: fullDate(calendar.starts),
  ends: fullDate(calendar.ends),
  rule: ruleOf(calendar),
  onHolidays: calendar.onHolidays ?? usuallyOnHolidays,
  holds: typedHolds(calendar.holds),
  except: calendar.except ?? [],
});

/** @param {TypedCalendar} values @param {string} today */
export const calendarFaults = ({ starts, ends, rule, holds }, today) => ({
  starts: dateFault(starts, today),
  ends: rule.every !== '' && lastDateFault(starts, ends, today),
  rule: ruleFault(rule),
  holds: holdsAreFaulty(holds, today) && 'Mend the hold.',
});

/** What is left out would stay as it is, so null removes it. @param {TypedCalendar} values @param {string} today @returns {import('../records/useEdit.js').Writing<TypedCalendar>} */
export const calendarWriting = ({ starts, ends, rule, onHolidays, holds, except }, today) => [
  [['starts'], { starts: typedDate(starts, today) }],
  [['rule'], { repeat: repeatOf(rule) }],
  [['rule', 'ends'], { ends: (rule.every && typedDate(ends, today)) || null }],
  [['onHolidays'], { onHolidays }],
  [['holds'], { holds: holdsOf(holds, today) ?? null }],
  [['except'], { except: except.length > 0 ? except : null }],
];

/**
 * On which dates a trip or a vehicle runs.
 * @param {{ form: import('../records/useEdit.js').FormWith<TypedCalendar>, follows?: boolean }} props one that `follows`
 *   has the dates of its way out
 */
export function CalendarFields({ form, follows }) {
  const { today } = useOffice();
  const { starts, rule, onHolidays, except } = form.values;
  const skipped = except.filter((date) => date >= today);
  return h(
    Fragment,
    null,
    !follows && [
      h(RuleField, { ...form.field('rule'), starts: typedDate(starts, today) }),
      h(
        'div',
        { class: 'side-by-side' },
        h(DateField, { label: rule.every ? 'First day' : 'Date', ...form.field('starts') }),
        rule.every && h(DateField, { label: 'Last day', placeholder: 'None', ...form.field('ends') }),
      ),
      rule.every &&
        h(Checkbox, { label: 'Also on holidays', checked: onHolidays, onInput: form.field('onHolidays').onInput }),
    ],
    skipped.length > 0 &&
      h(
        'fieldset',
        null,
        h('legend', null, 'Days that are skipped. Press one to take that back.'),
        h(
          'div',
          { class: 'cluster' },
          skipped.map((date) =>
            h(Button, {
              label: dateText(date, today),
              icon: 'close',
              look: 'small',
              onPress: () => form.field('except').onInput(except.filter((own) => own !== date)),
            }),
          ),
        ),
      ),
    (rule.every || follows) && h(HoldsField, { ...form.field('holds'), checked: form.checked }),
  );
}
