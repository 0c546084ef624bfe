import { h } from '../preact.js';
import { MARKS } from './shapes.js';

const LINE = 'M-9 0h18';

/** @param {string} look @param {string} d */
const stroke = (look, d) => h('path', { class: look, d });

/** @param {'pickup' | 'dropoff' | 'late'} kind */
const mark = (kind, look = '') =>
  h(
    'g',
    { class: `stop ${kind} ${look}`, transform: 'scale(.9)' },
    look === 'shaky' && h('circle', { class: 'doubt', r: 8.5 }),
    stroke('mark', MARKS[kind]),
    kind === 'late' && stroke('exclamation', MARKS.exclamation),
  );

/** @param {{ slow: boolean }} props */
export function Legend({ slow }) {
  const entries = {
    Pickup: mark('pickup'),
    'Drop-off': mark('dropoff'),
    Reported: mark('pickup', 'done'),
    Estimated: mark('pickup', 'done estimated'),
    Boarding: stroke('boarding', 'M-6 0h12'),
    Carrying: stroke('carrying', LINE),
    Empty: stroke('empty', LINE),
    Waiting: stroke('waiting', LINE),
    Load: stroke('load', 'M-9 5V0h6v-5h7v7h5v3Z'),
    Shaky: mark('pickup', 'shaky'),
    Late: mark('late'),
    'Off duty': stroke('off-duty', 'M-9-7h18V7H-9Z'),
    ...(slow && { 'Slow traffic': stroke('slow', 'M-9-2h18v5H-9Z') }),
  };
  return h(
    'ul',
    { class: 'legend', 'aria-label': 'Legend' },
    Object.entries(entries).map(([words, shape]) =>
      h('li', null, h('svg', { viewBox: '-10 -9 20 18', width: 20, height: 18, 'aria-hidden': true }, shape), words),
    ),
  );
}
