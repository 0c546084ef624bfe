import { clock } from '../day/time.js';
import { h } from '../preact.js';
import { AXIS_HEIGHT } from './scale.js';
import { SlowBand } from './SlowHours.js';

/** @param {{ scale: import('./scale.js').Scale, now: number } & import('./SlowHours.js').Props} props */
export function Axis({ scale, now, hours }) {
  const present = scale.x(now);
  const tag = Math.max(44, 7 * clock(now).length + 6);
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
        .filter((time) => Math.abs(scale.x(time) - present) > tag - 2)
        .map((time) => h('text', { x: scale.x(time), y: 18 }, clock(time).replace(/:00(?=\s[AP])/, ''))),
      h('rect', { class: 'now-tag', x: present - tag / 2, y: 5, width: tag, height: 19, rx: 4 }),
      h('text', { class: 'now-text', x: present, y: 18.5 }, clock(now)),
    ),
  );
}
