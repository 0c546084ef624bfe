import { clock, seconds } from '../day/time.js';
import { h } from '../preact.js';
import { AXIS_HEIGHT } from './scale.js';

const BAND = 5;

/** @typedef {import('../api/types.js').SlowHours} SlowHours */

/**
 * The slow hours that are in a scale's span, each with its place and a shade from 0 to 1.
 * @param {SlowHours[]} hours
 * @param {import('./scale.js').Scale} scale
 */
export function placed(hours, scale) {
  return hours
    .map(({ from, until, factor }) => {
      const left = scale.x(Math.max(scale.from, seconds(from)));
      return {
        left,
        width: scale.x(Math.min(scale.to, seconds(until))) - left,
        shade: Math.min(1, 0.2 + (factor - 1)),
        words: `From ${clock(seconds(from))}, drives take ${Math.round((factor - 1) * 100)}% longer`,
      };
    })
    .filter(({ width }) => width > 0);
}

/** @typedef {{ hours: ReturnType<typeof placed> }} Props */

/** Along the foot of the axis. @param {Props} props */
export const SlowBand = ({ hours }) =>
  hours.map(({ left, width, shade, words }) =>
    h(
      'g',
      null,
      h('title', null, words),
      h('rect', { class: 'reach', x: left, width, height: AXIS_HEIGHT }),
      h('rect', { class: 'slow', x: left, y: AXIS_HEIGHT - 1 - BAND, width, height: BAND, opacity: shade }),
    ),
  );

/** Behind the rows. @param {Props} props */
export const SlowColumns = ({ hours }) =>
  hours.map(({ left, width, shade }) =>
    h('div', { class: 'slow-column', style: { '--x': `${left}px`, width: `${width}px`, opacity: shade } }),
  );
