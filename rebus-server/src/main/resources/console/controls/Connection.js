import { clock } from '../day/time.js';
import { h } from '../preact.js';
import { Note } from './Note.js';

/** @param {{ lost: boolean, time: number }} props the time is that of the last reading */
export function Connection({ lost, time }) {
  return h(
    'div',
    { class: 'connection', role: 'alert' },
    lost && h(Note, { tone: 'warn' }, `No connection. This is the plan as it was at ${clock(time)}. Reconnecting…`),
  );
}
