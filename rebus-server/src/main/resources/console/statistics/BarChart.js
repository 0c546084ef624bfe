import { figure } from '../day/words.js';
import { h } from '../preact.js';

/** @param {{ title: string, bars: { words: string, value: number }[], unit?: string }} props */
export function BarChart({ title, bars, unit = '' }) {
  const most = Math.max(...bars.map(({ value }) => value)) || 1;
  return h(
    'figure',
    { class: 'card chart' },
    h('figcaption', null, h('h3', null, title)),
    h(
      'ul',
      { class: 'bar-chart' },
      bars.map(({ words, value }) =>
        h(
          'li',
          null,
          h('span', null, words),
          h('i', { class: 'series-0', style: { '--share': value / most } }),
          h('span', { class: 'number' }, figure(value) + unit),
        ),
      ),
    ),
  );
}
