// A vehicle's hours: its shifts and breaks, and the weekdays on which it has other shifts or another driver.

import { SelectField } from '../../controls/SelectField.js';
import { TextField } from '../../controls/TextField.js';
import { apiMinutes, minutesFault, timeFault } from '../../day/time.js';
import { h } from '../../preact.js';
import { shiftFaults, ShiftsField } from '../../vehicle/ShiftsField.js';
import { DAY_CODES } from '../calendar.js';
import { WEEKDAYS } from '../dates.js';
import { shownTime, storedTime } from '../timing.js';
import { numeric, typedMinutes } from './minutes.js';
import { RowsField } from './RowsField.js';

/** @typedef {{ kept: { id?: string }, from: string, until: string, minutes: string }} TypedBreak */
/** @typedef {{ kept: object, day: string, driver: string, shifts: string[][] }} TypedWeekday */
/** @typedef {{ shifts: string[][], breaks: TypedBreak[], others: TypedWeekday[] }} TypedDuties */

/** @param {string[][]} shifts */
const typedShifts = (shifts) => shifts.map((shift) => shift.map(shownTime));

/** @param {string[][]} shifts */
const storedShifts = (shifts) => shifts.map((shift) => shift.map(storedTime));

/** @param {import('../../api/agency.js').SavedVehicle} vehicle @returns {TypedDuties} */
export const typedDuties = ({ shifts, breaks = [], weekdays = {} }) => ({
  shifts: typedShifts(shifts),
  breaks: breaks.map((kept) => {
    const [from, until] = kept.window.map(shownTime);
    return { kept, from, until, minutes: typedMinutes(kept.duration) };
  }),
  others: Object.entries(weekdays).map(([day, kept]) => ({
    kept,
    day,
    driver: kept.driver ?? '',
    shifts: typedShifts(kept.shifts ?? shifts),
  })),
});

/** @param {TypedBreak} pause */
const breakFaults = ({ from, until, minutes }) => ({
  from: timeFault(from),
  until:
    timeFault(until) || (!timeFault(from) && storedTime(until) < storedTime(from) && 'This is before the earliest.'),
  minutes: minutesFault(minutes),
});

/** @param {TypedDuties} values */
export const dutyFaults = ({ shifts, breaks, others }) => ({
  shifts: shiftFaults(shifts).flat().find(Boolean),
  breaks: breaks.flatMap((pause) => Object.values(breakFaults(pause))).find(Boolean),
  others: others.flatMap((other) => shiftFaults(other.shifts).flat()).find(Boolean),
});

/** @param {TypedDuties} values @param {string} vehicle its id @returns {import('../records/useEdit.js').Writing<TypedDuties>} */
export function dutyWriting({ shifts, breaks, others }, vehicle) {
  const freeIds = breaks
    .map((_, index) => `${vehicle} break ${index + 1}`)
    .filter((id) => !breaks.some(({ kept }) => kept.id === id));
  const pauses = breaks.map(({ kept, from, until, minutes }) => ({
    ...kept,
    id: kept.id ?? freeIds.shift(),
    window: [from, until].map(storedTime),
    duration: apiMinutes(minutes),
  }));
  const weekdays = others.map(({ kept, day, driver, shifts: own }) => [
    day,
    {
      ...kept,
      driver: driver.trim() || undefined,
      shifts: String(own) === String(shifts) ? undefined : storedShifts(own),
    },
  ]);
  return [
    [['shifts'], { shifts: storedShifts(shifts) }],
    [['breaks'], { breaks: pauses.length > 0 ? pauses : undefined }],
    [['others'], { weekdays: weekdays.length > 0 ? Object.fromEntries(weekdays) : undefined }],
  ];
}

/** @param {{ form: import('../records/useEdit.js').FormWith<TypedDuties> }} props */
export function BreaksField({ form: { values, field, checked } }) {
  return h(/** @type {typeof RowsField<TypedBreak>} */ (RowsField), {
    rows: values.breaks,
    onChange: field('breaks').onInput,
    noun: 'break',
    add: 'Add a break',
    fresh: { kept: {}, from: shownTime('11:30'), until: shownTime('13:00'), minutes: '30' },
    draw(pause, change) {
      /** @param {'from' | 'until' | 'minutes'} key @param {string} label */
      const part = (key, label) =>
        h(TextField, {
          label,
          value: pause[key],
          input: key === 'minutes' ? numeric() : {},
          error: (checked && breakFaults(pause)[key]) || undefined,
          onInput: (text) => change({ [key]: text }),
        });
      return h(
        'div',
        { class: 'columns' },
        part('from', 'Break from'),
        part('until', 'Latest start'),
        part('minutes', 'Minutes'),
      );
    },
  });
}

/** @param {{ form: import('../records/useEdit.js').FormWith<TypedDuties>, days: string[] }} props the days on which it runs */
export function WeekdaysField({ form: { values, field, checked }, days }) {
  const free = DAY_CODES.filter((day) => !values.others.some((other) => other.day === day));
  const next = free.findLast((day) => days.includes(day));
  return h(/** @type {typeof RowsField<TypedWeekday>} */ (RowsField), {
    rows: values.others,
    onChange: field('others').onInput,
    noun: 'weekday',
    add: 'Add a weekday that differs',
    fresh: next ? { kept: {}, day: next, driver: '', shifts: values.shifts } : undefined,
    draw: ({ day, driver, shifts }, change) => [
      h(
        'div',
        { class: 'columns' },
        h(SelectField, {
          label: 'But on',
          value: day,
          choices: DAY_CODES.flatMap((own, index) =>
            own === day || free.includes(own) ? [[own, `${WEEKDAYS[index]}s`]] : [],
          ),
          hint: days.includes(day) ? undefined : 'It does not run then. Add that day below.',
          onInput: (own) => change({ day: own }),
        }),
        h(TextField, {
          label: 'Driven by',
          value: driver,
          input: { placeholder: 'As usual' },
          onInput: (own) => change({ driver: own }),
        }),
      ),
      h(ShiftsField, { shifts, checked, onChange: (own) => change({ shifts: own }) }),
    ],
  });
}
