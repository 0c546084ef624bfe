import { streetMap } from '../api/addresses.js';
import { Combobox } from '../controls/Combobox.js';
import { Field } from '../controls/Field.js';
import { Icon } from '../controls/Icon.js';
import { TextField } from '../controls/TextField.js';
import { useAnswer } from '../controls/useAnswer.js';
import { search } from '../day/words.js';
import { h, useState } from '../preact.js';
import { movedTo, placeAt, typedPoint } from './end.js';
import { PointMap } from './PointMap.js';
import { suggestPlaces } from './suggestPlaces.js';

/** @import { End } from './end.js' */

/** What is wrong with an end, if anything. @param {End} end */
export const endFault = ({ text, place }) =>
  !place &&
  (text.trim() ? 'Choose a match from the list, or set the point.' : 'Type an address or the name of a place.');

/**
 * Finds an address or a saved place as one types. One that is not found keeps its words, and gets its point by hand.
 * @param {import('../controls/Field.js').Caption & { value: End, onInput: (end: End) => void, known?: End[], pointing?: boolean, autofocus?: boolean,
 *   tiles?: import('../api/types.js').Tiles }} props the `known` places are offered first; `pointing` shows the
 *   point from the start
 */
export function AddressField({
  value: end,
  onInput: onChange,
  known = [],
  pointing: atFirst = false,
  autofocus,
  tiles,
  ...caption
}) {
  const { value: streets } = useAnswer(streetMap, []);
  const [pointing, setPointing] = useState(atFirst);
  const [coordinates, setCoordinates] = useState(/** @type {string | undefined} */ (undefined));
  const { place } = end;
  const hasMap = Boolean(tiles ?? streets?.credit);

  /** @param {End} next */
  function change(next) {
    setCoordinates(undefined);
    onChange(next);
  }

  /** @param {string} text */
  async function suggest(text) {
    const found = await suggestPlaces(
      text,
      search(known, text, (own) => [own.text, own.alias ?? '']),
      change,
    );
    const byHand = {
      title: `Keep “${text.trim()}”`,
      detail: (tiles ?? (await streetMap()).credit) ? 'And set its point on the map' : 'And type its coordinates',
      pick: () => setPointing(true),
    };
    return typedPoint(text) ? found : [...found.slice(0, 7), byHand];
  }

  /** @param {string} text */
  function onCoordinates(text) {
    const point = typedPoint(text);
    setCoordinates(text);
    onChange(point ? movedTo(end, point) : { text: end.text });
  }

  return h(
    'div',
    { class: 'stack tight' },
    h(Field, {
      ...caption,
      hint: end.rough ? 'The map has no such door, so the point is near the middle. Set it on the map.' : caption.hint,
      control: (wiring) =>
        h(
          'div',
          { class: 'with-button' },
          h(Combobox, {
            text: end.text,
            onText: (text) => change({ text }),
            suggest,
            tabPicks: true,
            nothing: '',
            input: {
              ...wiring,
              autofocus,
              placeholder: streets?.credit ? 'An address or a place' : 'A saved place, or a new one',
            },
          }),
          // The keyboard gets there by the list's last option, so Tab need not stop here.
          h(
            'button',
            {
              type: 'button',
              class: 'button icon-only',
              tabIndex: -1,
              title: 'Set the point',
              'aria-label': `Set the point of ${caption.label}`,
              'aria-pressed': pointing,
              onClick: () => setPointing(!pointing),
            },
            h(Icon, { name: 'map' }),
          ),
        ),
    }),
    pointing && [
      h(TextField, {
        label: `${caption.label}: latitude and longitude`,
        value: coordinates ?? (place?.lat === undefined ? '' : placeAt(place.lat, place.lon ?? 0).id),
        hint: hasMap ? undefined : 'Such as 55.6761, 12.5683. With a map of your area, the server finds them itself.',
        onInput: onCoordinates,
      }),
      hasMap && h(PointMap, { place, tiles, onPoint: (point) => change(movedTo(end, point)) }),
    ],
  );
}
