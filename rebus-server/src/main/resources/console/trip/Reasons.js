import { sentence } from '../day/messages.js';
import { h } from '../preact.js';

/** @import { Reason } from '../api/types.js' */

const SHOWN_AT_FIRST = 3;

/** Why vehicles cannot take a trip, the nearest misses first. @param {{ reasons: Reason[] }} props */
export function Reasons({ reasons }) {
  const rest = reasons.slice(SHOWN_AT_FIRST);

  /** @param {Reason} reason */
  function item(reason) {
    const { vehicle = '' } = reason;
    const text = sentence(reason);
    return h('li', null, h('b', null, vehicle), text.startsWith(vehicle) ? text.slice(vehicle.length) : `: ${text}`);
  }

  return h(
    'div',
    { class: 'reasons' },
    h('ul', null, reasons.slice(0, SHOWN_AT_FIRST).map(item)),
    rest.length > 0 && h('details', null, h('summary', null, `${rest.length} more`), h('ul', null, rest.map(item))),
  );
}
