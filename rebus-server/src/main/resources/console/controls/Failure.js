import { Problem } from '../api/http.js';
import { inPlainWords } from '../day/messages.js';
import { capital } from '../day/words.js';
import { h } from '../preact.js';
import { Icon } from './Icon.js';

/** @param {Element | null} element */
function reveal(element) {
  element?.scrollIntoView({ block: 'nearest' });
}

/** What went wrong, in words, with each fault and its place. @param {{ error?: Error }} props */
export function Failure({ error }) {
  if (!error) {
    return null;
  }
  const faults = error instanceof Problem ? error.faults : [];
  return h(
    'div',
    { class: 'note bad', role: 'alert', ref: reveal },
    h(Icon, { name: 'alert' }),
    faults.length === 0
      ? h('p', null, inPlainWords(error.message))
      : h(
          'ul',
          { class: 'faults', tabIndex: faults.length > 3 ? 0 : undefined },
          faults.map(({ source, place, message }) => {
            const where = [source, place].filter(Boolean).join(', ');
            return h('li', null, where && h('b', null, `${where}: `), where ? message : capital(message));
          }),
        ),
  );
}
