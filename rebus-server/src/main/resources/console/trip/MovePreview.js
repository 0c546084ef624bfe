import { Failure } from '../controls/Failure.js';
import { Note } from '../controls/Note.js';
import { Table } from '../controls/Table.js';
import { clock, seconds } from '../day/time.js';
import { sentence } from '../day/messages.js';
import { label, signed } from '../day/words.js';
import { h } from '../preact.js';

const BROKEN_IN_BRIEF = 3;

/**
 * @param {{ trip: import('../day/board.js').Trip, preview: ReturnType<typeof import('./usePreview.js').usePreview>,
 *   brief?: boolean }} props
 */
export function MovePreview({ trip, preview: { value, error }, brief }) {
  if (!value) {
    return error ? h(Failure, { error }) : h('p', { class: 'muted' }, 'Working it out…');
  }
  const { broken, change } = value;
  const listed = brief ? broken.slice(0, BROKEN_IN_BRIEF) : broken;
  const terms = Object.entries(change.terms).filter(([, amount]) => signed(amount) !== '0');
  const times = /** @type {const} */ (['pickup', 'dropoff']).map((kind) => [
    kind === 'pickup' ? 'Pickup' : 'Drop-off',
    [trip.estimated[kind], value.trip.estimated[kind]]
      .flatMap((time) => (time ? [clock(seconds(time))] : []))
      .join(' → '),
  ]);
  return h(
    'div',
    { class: 'move-preview stack tight' },
    broken.length === 0
      ? h(Note, { tone: 'good' }, h('b', null, 'Breaks no rule. '), `Cost ${signed(change.total)}.`)
      : h(
          Note,
          { tone: 'bad' },
          listed.map((reason) => h('p', null, h('b', null, `${label(reason.rule)}: `), sentence(reason))),
          listed.length < broken.length && h('p', null, `And ${broken.length - listed.length} more.`),
        ),
    !brief &&
      h(Table, {
        caption: 'What the move changes',
        head: ['', 'Change'],
        rows: [
          ...times,
          ...terms.map(([term, amount]) => [label(term), signed(amount)]),
          ['Total cost', signed(change.total)],
        ],
        numbersFrom: 1,
        total: true,
      }),
  );
}
