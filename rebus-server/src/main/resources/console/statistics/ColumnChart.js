import { clock } from '../day/time.js';
import { h } from '../preact.js';

/**
 * Stacked columns, one for each hour. The series differ in fill as well as in colour.
 * @param {{ title: string, series: string[], hours: number[], values: number[][] }} props
 */
export function ColumnChart({ title, series, hours, values }) {
  const totals = values.map((parts) => parts.reduce((sum, part) => sum + part, 0));
  const most = Math.max(1, ...totals);
  return h(
    'figure',
    { class: 'card chart' },
    h(
      'figcaption',
      { class: 'spread' },
      h('h3', null, title),
      h(
        'ul',
        { class: 'cluster key' },
        series.map((words, index) => h('li', null, h('i', { class: `series-${index}` }), words)),
      ),
    ),
    h(
      'div',
      { class: 'column-chart' },
      hours.map((hour, column) => {
        const words = `${clock(hour)}: ${series.map((own, index) => `${values[column][index]} ${own.toLowerCase()}`).join(', ')}`;
        return h(
          'div',
          { role: 'img', 'aria-label': words, title: words },
          h(
            'span',
            { class: 'hour' },
            clock(hour)
              .replace(/:\d+\s?|M.*/g, '')
              .toLowerCase(),
          ),
          values[column].map(
            (part, index) => part > 0 && h('i', { class: `series-${index}`, style: { '--share': part / most } }),
          ),
          h('span', null, totals[column] || ''),
        );
      }),
    ),
  );
}
