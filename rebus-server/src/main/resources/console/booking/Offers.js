import { Badge } from '../controls/Badge.js';
import { Note } from '../controls/Note.js';
import { clock, durationText, seconds, windowText } from '../day/time.js';
import { h } from '../preact.js';
import { Reasons } from '../trip/Reasons.js';

/** @param {number} shift */
const shiftText = (shift) =>
  shift === 0 ? 'As asked' : `${durationText(Math.abs(shift))} ${shift > 0 ? 'later' : 'earlier'}`;

/** In the order of the clock. The best is chosen at first. @param {{ quote: import('../api/types.js').Quote, chosen: number, onChoose: (index: number) => void }} props */
export function Offers({ quote: { offers, reasons }, chosen, onChoose }) {
  return h(
    'div',
    { class: 'section stack tight' },
    offers.length > 0 &&
      h(
        'fieldset',
        { class: 'choices' },
        h('legend', null, 'Pickup times that can be promised'),
        offers
          .toSorted((one, other) => one.offsetSeconds - other.offsetSeconds)
          .map((offer) =>
            h(
              'label',
              { class: 'choice' },
              h('input', {
                type: 'radio',
                name: 'offer',
                checked: offer === offers[chosen],
                onChange: () => onChoose(offers.indexOf(offer)),
              }),
              h('b', { class: 'number' }, windowText(offer.promised)),
              h(
                'span',
                { class: 'hint' },
                offer.dropoff && `there ${clock(seconds(offer.dropoff))}`,
                offer.taxi && ', by taxi',
              ),
              h(Badge, { text: shiftText(offer.offsetSeconds), tone: offer.offsetSeconds === 0 ? 'good' : '' }),
            ),
          ),
      ),
    (offers.length === 0 || reasons.length > 0) && [
      h(
        Note,
        { tone: 'warn' },
        offers.length > 0 ? 'No vehicle can keep the time asked for.' : 'No vehicle has room at or near this time.',
      ),
      h(Reasons, { reasons }),
    ],
  );
}
