import { agency } from '../../api/agency.js';
import { SelectField } from '../../controls/SelectField.js';
import { TextField } from '../../controls/TextField.js';
import { freshId } from '../../day/ids.js';
import { h, useState } from '../../preact.js';
import { DAY_CODES, lastDateFault } from '../calendar.js';
import { useOffice } from '../context.js';
import { dateFault, dayAndMonth, fullDate, monthOf, plusDays, typedDate, weekdayOf, WEEKDAYS } from '../dates.js';
import { DateField } from '../fields/DateField.js';
import { EditDialog } from './EditDialog.js';
import { useEdit } from './useEdit.js';

/** @import { Holiday } from '../../api/agency.js' */

/** The ways in which a date can come round each year, as rules and in words. @param {string} date */
export function yearlyRules(date) {
  const week = Math.ceil(Number(date.slice(8)) / 7);
  /** @param {number} number @param {string} ordinal */
  const byWeekday = (number, ordinal) => [
    `FREQ=YEARLY;BYMONTH=${Number(date.slice(5, 7))};BYDAY=${number}${DAY_CODES[weekdayOf(date)]}`,
    `The ${ordinal} ${WEEKDAYS[weekdayOf(date)]} of each ${monthOf(date)}`,
  ];
  return [
    ['', 'Only once'],
    ['FREQ=YEARLY', `Each year on ${dayAndMonth(date)}`],
    ...(week < 5 ? [byWeekday(week, ['first', 'second', 'third', 'fourth'][week - 1])] : []),
    ...(monthOf(plusDays(date, 7)) === monthOf(date) ? [] : [byWeekday(-1, 'last')]),
  ];
}

/** @param {{ holiday?: Holiday }} props */
export function HolidayDialog({ holiday }) {
  const { today, report } = useOffice();
  const [record] = useState(() => /** @type {Holiday} */ (holiday ?? { id: freshId('H'), version: 0, starts: '' }));
  const edit = useEdit({
    record,
    reread: () => agency.get('holidays', record.id),
    read: (own) => ({
      name: own.name ?? '',
      starts: fullDate(own.starts),
      ends: fullDate(own.ends),
      repeat: own.repeat ?? '',
    }),
    faults: ({ name, starts, ends, repeat }) => ({
      name: name.trim() === '' && 'Type its name.',
      starts: dateFault(starts, today),
      ends: !repeat && lastDateFault(starts, ends, today),
    }),
    write: ({ name, starts, ends, repeat }) => [
      [['name'], { name: name.trim() }],
      [['starts'], { starts: typedDate(starts, today) }],
      [['ends', 'repeat'], { repeat: repeat || undefined, ends: repeat ? undefined : typedDate(ends, today) }],
    ],
    save: async (changed) => report(`${changed.name} is saved.`, await agency.put('holidays', changed)),
  });
  const { field, values } = edit.form;
  const rules = yearlyRules(typedDate(values.starts, today) ?? today);
  const others = rules.some(([rule]) => rule === values.repeat) ? [] : [[values.repeat, values.repeat]];
  return h(
    EditDialog,
    { title: holiday ? 'Change a holiday' : 'New holiday', narrow: true, edit },
    h(TextField, { label: 'Name', ...field('name') }),
    h(DateField, { label: 'Date', ...field('starts') }),
    h(SelectField, { label: 'Repeats', choices: [...rules, ...others], ...field('repeat') }),
    !values.repeat && h(DateField, { label: 'Last day, if it lasts longer', placeholder: '', ...field('ends') }),
  );
}
