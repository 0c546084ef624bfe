import { Note } from '../controls/Note.js';
import { inPlainWords } from '../day/messages.js';
import { h } from '../preact.js';
import { addressOf } from '../shell/address.js';
import { dateText } from './dates.js';

/** What a change did to the days that are made, and what it could not do. @param {{ days: import('../api/agency.js').DayEffects[] }} props */
export function EffectList({ days }) {
  /** @param {import('../api/agency.js').Effect[]} effects */
  const lines = (effects) =>
    h(
      'ul',
      { class: 'faults', tabIndex: effects.length > 6 ? 0 : undefined },
      effects.map(({ name, message }) => h('li', null, h('b', null, `${name}: `), `${inPlainWords(message)}.`)),
    );
  return days.map(({ day, date, done, notDone }) =>
    h(
      'section',
      { class: 'stack tight' },
      h('h3', null, h('a', { href: addressOf(day) }, dateText(date))),
      notDone.length > 0 && h(Note, { tone: 'warn' }, h('p', null, 'This day needs a dispatcher:'), lines(notDone)),
      done.length > 0 && lines(done),
    ),
  );
}
