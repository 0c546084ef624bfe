import { h } from '../preact.js';

const OUTLINES = {
  alert: 'M8 2 14.5 13.5h-13ZM8 6.5v3M8 11.5v.1',
  back: 'M10 3 5 8l5 5',
  break: 'M3 6h8v4a3 3 0 0 1-3 3H6a3 3 0 0 1-3-3ZM11 7h1a1.7 1.7 0 0 1 0 3.4h-1M5.5 2v2M8.5 2v2',
  calendar: 'M2.5 3.5h11v10h-11ZM2.5 6.5h11M5.5 2v2.5M10.5 2v2.5',
  chart: 'M2 14h12M4 11V8M8 11V3M12 11V6',
  check: 'm3 8.5 3.2 3.2L13 4.5',
  clock: 'M8 1.7a6.3 6.3 0 1 0 0 12.6A6.3 6.3 0 0 0 8 1.7ZM8 4.5V8l2.4 1.6',
  close: 'm4 4 8 8M12 4l-8 8',
  download: 'M8 2v8M4.5 7 8 10.5 11.5 7M3 13.5h10',
  dropoff: 'M3 4h10l-5 9Z',
  edit: 'M2.5 13.5l.6-3L11 2.6l2.4 2.4-7.9 7.9ZM9.5 4.2l2.3 2.3',
  end: 'M4 4h8v8H4Z',
  expand: 'M9.5 2.5h4v4M6.5 13.5h-4v-4M13.5 2.5l-4 4M2.5 13.5l4-4',
  fit: 'M2 5.5V2h3.5M10.5 2H14v3.5M14 10.5V14h-3.5M5.5 14H2v-3.5',
  goals: 'M2 4.5h12M2 11.5h12M6 2.5v4M10.5 9.5v4',
  info: 'M8 1.7a6.3 6.3 0 1 0 0 12.6A6.3 6.3 0 0 0 8 1.7ZM8 7.5V11M8 5v.1',
  link: 'M5 1.5h6a1 1 0 0 1 1 1v11a1 1 0 0 1-1 1H5a1 1 0 0 1-1-1v-11a1 1 0 0 1 1-1ZM7.3 12h1.4',
  list: 'M5.5 4h8M5.5 8h8M5.5 12h8M2.5 4v.1M2.5 8v.1M2.5 12v.1',
  lock: 'M3.5 7h9v7h-9ZM5.5 7V4.5a2.5 2.5 0 0 1 5 0V7',
  map: 'M8 14.5S3.3 10 3.3 6.4a4.7 4.7 0 0 1 9.4 0C12.7 10 8 14.5 8 14.5ZM8 5a1.4 1.4 0 1 0 0 2.8A1.4 1.4 0 0 0 8 5Z',
  minus: 'M3 8h10',
  more: 'M2.5 4h11M2.5 8h11M2.5 12h11',
  move: 'M5 13V3M2.5 5.5 5 3l2.5 2.5M11 3v10M8.5 10.5 11 13l2.5-2.5',
  on: 'm6 3 5 5-5 5',
  pause: 'M5.5 3v10M10.5 3v10',
  person: 'M8 2a2.8 2.8 0 1 0 0 5.6A2.8 2.8 0 0 0 8 2ZM2.5 14a5.5 4.3 0 0 1 11 0',
  phone: 'M3 2h2.5l1.3 3.2-1.6 1.3a8 8 0 0 0 4.3 4.3l1.3-1.6L14 10.5V13a1 1 0 0 1-1 1A11 11 0 0 1 2 3a1 1 0 0 1 1-1Z',
  pickup: 'M3 12h10L8 3Z',
  pin: 'M5 2h6M6 2v4.5L3.5 10h9L10 6.5V2M8 10v4.5',
  play: 'M4.5 2.5v11L13 8Z',
  plus: 'M3 8h10M8 3v10',
  replan: 'M13.5 8a5.5 5.5 0 1 1-1.8-4.1M12.2 1.5v2.9H9.3',
  search: 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9ZM10.4 10.4 14 14',
  sheet: 'M3.5 1.5h6l3 3v10h-9ZM6 8h4M6 11h4',
  start: 'M4 4h8v8H4Z',
  timeline: 'M2 4h7M5 8h9M3 12h7',
  undo: 'M5.5 2.5 2.5 5.5l3 3M2.5 5.5H9.5a4 4 0 0 1 0 8H6',
  van: 'M3 11.5H1.5v-8h10l3 4v4H13M6 11.5h4M1.5 7.5h13M4.5 10a1.5 1.5 0 1 0 0 3 1.5 1.5 0 0 0 0-3ZM11.5 10a1.5 1.5 0 1 0 0 3 1.5 1.5 0 0 0 0-3Z',
  wrench: 'M10 2a4 4 0 0 0-3.6 5.6L2 12l2 2 4.4-4.4A4 4 0 0 0 14 6l-2.5 1L9 4.5Z',
};

/** @typedef {keyof typeof OUTLINES} IconName */

/** Always stands beside words, or in a button that has a name. @param {{ name: IconName }} props */
export function Icon({ name }) {
  return h(
    'svg',
    { class: `icon icon-${name}`, viewBox: '0 0 16 16', 'aria-hidden': true },
    h('path', { d: OUTLINES[name] }),
  );
}
