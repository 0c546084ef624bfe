import { Combobox } from '../controls/Combobox.js';
import { Field } from '../controls/Field.js';
import { TextField } from '../controls/TextField.js';
import { attribute, placeName, search } from '../day/words.js';
import { Fragment, h } from '../preact.js';
import { useDesk } from '../shell/desk.js';
import { endAt, placeAt } from './draft.js';

/** @import { End } from './draft.js' */

const COORDINATES = /^\s*(-?\d{1,2}\.\d+)\s*[,; ]\s*(-?\d{1,3}\.\d+)\s*$/;

/**
 * @param {import('../controls/Field.js').Caption & { end: End, onChange: (end: End) => void, onAim?: () => void }} props
 *   with `onAim`, a click on the map fills it in
 */
export function PlaceField({ end, onChange, onAim, ...caption }) {
  const { board } = useDesk();
  const { place } = end;
  const forNew = board.takesNewPlaces && (onAim ? 'click the map' : 'type coordinates');

  /** @param {string} query */
  function suggest(query) {
    const point = forNew && COORDINATES.exec(query);
    const found = point
      ? [placeAt(Number(point[1]), Number(point[2]))]
      : search(board.places.values(), query, (own) => [placeName(own), own.id]);
    return found.map((own) => ({
      title: placeName(own),
      detail: point ? 'A new place' : undefined,
      pick: () => onChange(endAt(own)),
    }));
  }

  return h(
    Fragment,
    null,
    h(Field, {
      ...caption,
      control: (wiring) =>
        h(Combobox, {
          text: end.text,
          onText: (text) => onChange({ text }),
          suggest,
          tabPicks: true,
          nothing: `No known place matches.${forNew ? ` For a new one, ${forNew}.` : ''}`,
          input: { ...wiring, placeholder: forNew ? `Search, or ${forNew}` : 'Search', onFocus: onAim },
        }),
    }),
    place &&
      !board.places.has(place.id) &&
      h(TextField, {
        label: `${caption.label}: address, for the driver`,
        value: attribute(place, 'address'),
        onInput: (address) => onChange({ ...end, place: { ...place, attributes: address ? { address } : undefined } }),
      }),
  );
}
