import { agency } from '../../api/agency.js';
import { Button } from '../../controls/Button.js';
import { Failure } from '../../controls/Failure.js';
import { Note } from '../../controls/Note.js';
import { SelectField } from '../../controls/SelectField.js';
import { Table } from '../../controls/Table.js';
import { useAction } from '../../controls/useAction.js';
import { useAnswer } from '../../controls/useAnswer.js';
import { number } from '../../day/words.js';
import { h, useState } from '../../preact.js';
import { addressOf } from '../../shell/address.js';
import { useOffice } from '../context.js';
import { dateFault, dateText, fullDate, plusDays, typedDate, weekdayOf } from '../dates.js';
import { DateField } from '../fields/DateField.js';
import { Page } from './Page.js';

/** @import { PeriodFigures, PeriodReport } from '../../api/agency.js' */

const MOST_OPEN_NAMED = 10;
const TILES = [
  ['completed', 'Trips completed'],
  ['onTimePickups', 'Pickups on time'],
  ['onTimeAppointments', 'Appointments on time'],
  ['productivity', 'Riders per revenue hour'],
  ['noShows', 'No-shows'],
];
const BY_DAY = [
  ['requested', 'Requested'],
  ['completed', 'Completed'],
  ['cancelled', 'Cancelled'],
  ['noShows', 'No-shows'],
  ['missed', 'Missed'],
  ['denied', 'Denied'],
  ['onTimePickups', 'On time'],
  ['revenueHours', 'Revenue hours'],
  ['productivity', 'Riders per hour'],
];

/** @param {string} today @returns {Record<string, string[]>} */
function periods(today) {
  const monday = plusDays(today, -weekdayOf(today));
  /** @param {string} date */
  const first = (date) => `${date.slice(0, 8)}01`;
  const lastMonthEnds = plusDays(first(today), -1);
  return {
    'The last 30 days': [plusDays(today, -29), today],
    'This week': [monday, plusDays(monday, 6)],
    'Last week': [plusDays(monday, -7), plusDays(monday, -1)],
    'This month': [first(today), plusDays(first(plusDays(first(today), 31)), -1)],
    'Last month': [first(lastMonthEnds), lastMonthEnds],
    'This year': [`${today.slice(0, 4)}-01-01`, `${today.slice(0, 4)}-12-31`],
  };
}

/** @param {{ report: PeriodReport }} props */
function Figures({ report: { totals, days, legend } }) {
  const { today } = useOffice();
  /** @param {PeriodFigures} figures @param {string} key */
  function shown(figures, key) {
    const { decimals = 0, label = '' } = legend.find((figure) => figure.key === key) ?? {};
    const value = figures[key];
    return typeof value === 'number' ? number(value, decimals) + (label.endsWith('%') ? '%' : '') : '–';
  }
  /** @param {PeriodFigures} figures */
  const row = (figures) => BY_DAY.map(([key]) => shown(figures, key));
  return [
    h(
      'ul',
      { class: 'tiles' },
      TILES.map(([key, words]) =>
        h('li', { class: 'card' }, h('p', { class: 'muted' }, words), h('b', { class: 'number' }, shown(totals, key))),
      ),
    ),
    h(
      'div',
      { class: 'figure-groups' },
      [...new Set(legend.map(({ group }) => group))].map((group) =>
        h(
          'section',
          { class: 'card' },
          h('h3', null, group),
          h(
            'dl',
            null,
            legend
              .filter((figure) => figure.group === group)
              .map(({ key, label }) =>
                h(
                  'div',
                  { 'data-figure': key },
                  h('dt', null, label.replace(/, %$/, '')),
                  h('dd', { class: 'number' }, shown(totals, key)),
                ),
              ),
          ),
        ),
      ),
    ),
    h(
      'section',
      { class: 'card by-day', tabIndex: 0, 'aria-label': 'Day by day' },
      h('h3', null, 'Day by day'),
      h(Table, {
        caption: 'Day by day',
        head: ['Day', ...BY_DAY.map(([, words]) => words)],
        numbersFrom: 1,
        total: true,
        rows: [
          ...days.map((day) => [h('a', { href: addressOf(day.name) }, dateText(day.date, today)), ...row(day)]),
          ['All', ...row(totals)],
        ],
      }),
    ),
  ];
}

export function Report() {
  const { today, edition } = useOffice();
  const action = useAction();
  const usual = periods(today);
  const [texts, setTexts] = useState(Object.values(usual)[0].map(fullDate));
  const [from, to] = texts.map((text) => typedDate(text, today, true));
  const faults = texts.map((text) => dateFault(text, today));
  const { value: report, error } = useAnswer(() => (from && to ? agency.report(from, to) : undefined), [from, to], {
    edition,
    delay: 150,
  });

  /** @param {string} label @param {number} end */
  const field = (label, end) =>
    h(DateField, {
      label,
      past: true,
      value: texts[end],
      error: faults[end] || undefined,
      onInput: (text) => setTexts(texts.with(end, text)),
    });
  /** @param {string} label @param {'html' | 'xlsx'} ending */
  const download = (label, ending) =>
    h(Button, {
      label,
      icon: 'download',
      disabled: !report,
      onPress: () => action.run(() => agency.saveReport(from ?? '', to ?? '', ending)),
    });
  const { openDays = [] } = report ?? {};
  return h(
    Page,
    {
      title: 'Report',
      words: 'The figures of the days that are closed.',
      look: 'report',
      tools: [download('As a page', 'html'), download('As a workbook', 'xlsx')],
    },
    h(
      'div',
      { class: 'period' },
      h(SelectField, {
        label: 'Period',
        value: Object.keys(usual).find((name) => String(usual[name]) === String([from, to])) ?? '',
        choices: [...Object.keys(usual).map((name) => [name, name]), ['', 'Other dates']],
        onInput: (name) => name && setTexts(usual[name].map(fullDate)),
      }),
      field('From', 0),
      field('To', 1),
    ),
    h(Failure, { error: error ?? action.error }),
    openDays.length > 0 &&
      h(
        Note,
        null,
        'Not closed, and so not counted: ',
        openDays
          .slice(0, MOST_OPEN_NAMED)
          .map((day, index) => [index > 0 && ', ', h('a', { href: addressOf(day) }, day)]),
        openDays.length > MOST_OPEN_NAMED && ` and ${openDays.length - MOST_OPEN_NAMED} more`,
      ),
    report &&
      (report.days.length > 0
        ? h(Figures, { report })
        : h('p', { class: 'card nothing' }, 'No day of this period is closed.')),
  );
}
