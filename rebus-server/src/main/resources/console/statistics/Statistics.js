import { Table } from '../controls/Table.js';
import { tripCount } from '../day/board.js';
import { distanceText } from '../day/display.js';
import { capital, figure, label, number } from '../day/words.js';
import { h } from '../preact.js';
import { useDesk } from '../shell/desk.js';
import { BarChart } from './BarChart.js';
import { ColumnChart } from './ColumnChart.js';
import { figureName, figureValue } from './Comparison.js';
import { hoursByUse, hoursOf, pickupsByHour, vehiclesByHour } from './series.js';

export function Statistics() {
  const { board } = useDesk();
  const { planned, actual, trips, byTaxi, vehicleChanges, legend } = board.statistics;
  const begun = actual.served > 0;
  const hours = hoursOf(board);
  /** @param {number | undefined} value */
  const shown = (value) => (value === undefined ? '–' : figure(value));
  /** @param {string} key */
  const soFar = (key, unit = '') => (begun ? `${shown(actual[key])}${unit} so far` : 'As planned');
  const tiles = [
    ['Trips', number(tripCount(board)), `${number(trips.completed ?? 0)} completed`],
    [
      'Without own vehicle',
      number(byTaxi + (trips.unserved ?? 0)),
      `${byTaxi} by taxi, ${trips.unserved ?? 0} unserved`,
    ],
    ['Pickups on time', `${shown(planned.onTimePickups)}%`, soFar('onTimePickups', '%')],
    [
      'Expected on time',
      `${shown(planned.expectedOnTimePickups)}%`,
      `Of pickups; ${shown(planned.expectedOnTimeAppointments)}% of appointments`,
    ],
    ['Boardings an hour', shown(planned.productivity), soFar('productivity')],
    ['Distance', distanceText(planned.km ?? 0), begun ? `${distanceText(actual.km ?? 0)} so far` : 'As planned'],
    ['Vehicle changes', number(vehicleChanges), 'Trips moved after booking'],
  ];
  const terms = Object.entries(board.plan.cost.terms).filter(([, amount]) => amount > 0);

  /** @param {string} title @param {string} caption @param {boolean} ofPlugins */
  function table(title, caption, ofPlugins) {
    const rows = legend
      .filter(({ plugin = false }) => plugin === ofPlugins)
      .map((entry) => [
        figureName(entry),
        ...[planned[entry.key], begun ? actual[entry.key] : undefined].map((value) =>
          shown(value && figureValue(entry, value)),
        ),
      ]);
    return (
      rows.length > 0 &&
      h(
        'section',
        { class: 'card' },
        h('h3', null, title),
        h(Table, { caption, head: ['', 'Planned', 'Actual'], numbersFrom: 1, rows }),
      )
    );
  }

  return h(
    'div',
    { class: 'page statistics', tabIndex: 0, role: 'region', 'aria-label': 'Statistics' },
    h(
      'div',
      { class: 'page-head' },
      h('h2', null, 'Statistics'),
      h('p', { class: 'muted' }, 'The whole day as it now stands, beside what has been driven.'),
    ),
    h(
      'ul',
      { class: 'tiles' },
      tiles.map(([words, value, remark]) =>
        h(
          'li',
          { class: 'card' },
          h('p', { class: 'muted' }, words),
          h('b', { class: 'number' }, value),
          h('p', { class: 'hint' }, remark),
        ),
      ),
    ),
    h(
      'div',
      { class: 'charts' },
      h(ColumnChart, {
        title: 'Pickups by hour',
        series: ['Done', 'To come', 'Late'],
        hours,
        values: pickupsByHour(board),
      }),
      h(ColumnChart, { title: 'Vehicles by hour', series: ['At work', 'Idle'], hours, values: vehiclesByHour(board) }),
      h(BarChart, { title: 'The fleet’s hours', bars: hoursByUse(board), unit: ' h' }),
      h(BarChart, {
        title: 'Trips by status',
        bars: Object.entries(trips)
          .filter(([, own]) => own > 0)
          .map(([status, own]) => ({ words: capital(status), value: own })),
      }),
      h(BarChart, {
        title: 'Cost by term',
        bars: terms.map(([term, amount]) => ({ words: label(term), value: amount })),
      }),
    ),
    h(
      'div',
      { class: 'stack' },
      table('Further figures of the day', 'Further figures, planned beside actual', true),
      table('All figures, for the own fleet', 'Planned beside actual', false),
    ),
  );
}
