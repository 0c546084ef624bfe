import { HOUR, MINUTE } from '../day/time.js';

export const ROW_HEIGHT = 32;
export const AXIS_HEIGHT = 28;

/** Pixels a minute. */
export const ZOOMS = [0.25, 0.4, 0.6, 0.9, 1.4, 2.2, 3.4, 5.5, 9, 14];
export const USUAL_ZOOM = 3.4;

const MARGIN = 20 * MINUTE;
const TICK_STEPS = [5, 10, 15, 30, 60, 120, 240].map((minutes) => minutes * MINUTE);
const LEAST_TICK_GAP = 56;

/** @typedef {ReturnType<typeof scaleOf>} Scale */

/**
 * Places times along the timeline.
 * @param {number[]} span the first and the last time to show
 * @param {number} zoom
 */
export function scaleOf([first, last], zoom) {
  const from = Math.floor(first / HOUR) * HOUR - MARGIN;
  const to = Math.ceil(last / HOUR) * HOUR + MARGIN;
  const step = TICK_STEPS.find((own) => (own / MINUTE) * zoom >= LEAST_TICK_GAP) ?? 6 * HOUR;
  /** @param {number} time */
  const x = (time) => Math.round(((time - from) / MINUTE) * zoom * 10) / 10;
  const ticks = [];
  for (let time = Math.ceil((from + MARGIN) / step) * step; time < to; time += step) {
    ticks.push(time);
  }
  return {
    from,
    to,
    zoom,
    ticks,
    x,
    width: x(to),
    time: (/** @type {number} */ left) => from + (left / zoom) * MINUTE,
  };
}

/** The zoom at which a span just fills a width. @param {number[]} span @param {number} width */
export const fittingZoom = (span, width) => Math.max(0.05, (width - 1) / scaleOf(span, 1).width);
