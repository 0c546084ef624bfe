import { clock } from '../day/time.js';
import { h } from '../preact.js';
import { AXIS_HEIGHT } from './scale.js';
import { SlowBand } from './SlowHours.js';

const CLEAR_OF_NOW = 42;

/** @param {{ scale: import('./scale.js').Scale, now: number } & import('./SlowHours.js').Props} props */
export function Axis({ scale, now, hours }) {
  const present = scale.x(now);
  return h(
    'div',
    { class: 'axis', 'aria-hidden': true },
    h(
      'div',
      { class: 'row-label' },
      h('span', { class: 'row-name' }, 'Vehicle'),
      h('span', { class: 'row-count' }, 'Trips'),
    ),
    h(
      'svg',
      { width: scale.width, height: AXIS_HEIGHT - 1 },
      h(SlowBand, { hours }),
      scale.ticks
        .filter((time) => Math.abs(scale.x(time) - present) > CLEAR_OF_NOW)
        .map((time) => h('text', { x: scale.x(time), y: 18 }, clock(time))),
      h('rect', { class: 'now-tag', x: present - 22, y: 5, width: 44, height: 19, rx: 4 }),
      h('text', { class: 'now-text', x: present, y: 18.5 }, clock(now)),
    ),
  );
}
