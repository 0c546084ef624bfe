import { capital, label } from '../day/words.js';
import { h } from '../preact.js';

const SHOWN_AT_FIRST = 3;

/** @param {import('../api/types.js').Reason} reason */
const item = ({ vehicle, rule, message }) =>
  h(
    'li',
    null,
    vehicle && h('b', null, `${vehicle}: `),
    vehicle ? message : capital(message),
    h('span', { class: 'muted' }, ` (${label(rule).toLowerCase()})`),
  );

/** Why vehicles cannot take a trip, the nearest misses first. @param {{ reasons: import('../api/types.js').Reason[] }} props */
export function Reasons({ reasons }) {
  const rest = reasons.slice(SHOWN_AT_FIRST);
  return h(
    'div',
    { class: 'reasons' },
    h('ul', null, reasons.slice(0, SHOWN_AT_FIRST).map(item)),
    rest.length > 0 && h('details', null, h('summary', null, `${rest.length} more`), h('ul', null, rest.map(item))),
  );
}
