import { endAt, placeAt, suggestionOf } from '../address/end.js';
import { suggestPlaces } from '../address/suggestPlaces.js';
import { Combobox } from '../controls/Combobox.js';
import { Field } from '../controls/Field.js';
import { TextField } from '../controls/TextField.js';
import { attribute, placeName, search } from '../day/words.js';
import { Fragment, h } from '../preact.js';
import { useDesk } from '../shell/desk.js';

/** @import { End } from '../address/end.js' */

/**
 * @param {import('../controls/Field.js').Caption & { end: End, onChange: (end: End) => void, onAim?: () => void }} props
 *   with `onAim`, a click on the map fills it in
 */
export function PlaceField({ end, onChange, onAim, ...caption }) {
  const { board } = useDesk();
  const { place } = end;
  const forNew = board.takesNewPlaces && (onAim ? 'click the map' : 'type coordinates');

  /** The day may have another place under a saved one's id. @param {End} picked */
  function onPick(picked) {
    const { id = '', lat = 0, lon = 0 } = picked.place ?? {};
    const namesake = picked.saved ? board.places.get(id) : undefined;
    const isElsewhere = namesake && (namesake.lat !== lat || namesake.lon !== lon);
    onChange(isElsewhere ? endAt({ ...picked.place, ...placeAt(lat, lon) }) : picked);
  }

  /** @param {string} query */
  const known = (query) => search(board.places.values(), query, (own) => [placeName(own), own.id]).map(endAt);
  /** @param {string} query */
  const suggestKnown = (query) => known(query).map((own) => suggestionOf(own, onChange));

  return h(
    Fragment,
    null,
    h(Field, {
      ...caption,
      hint: end.rough && onAim ? 'This is near the middle of it. Click the map to set the door.' : caption.hint,
      control: (wiring) =>
        h(Combobox, {
          text: end.text,
          onText: (text) => onChange({ text }),
          suggest: forNew ? (query) => suggestPlaces(query, known(query), onPick) : suggestKnown,
          first: (query) => suggestKnown(query).at(0),
          tabPicks: true,
          nothing: `Nothing matches.${forNew ? ` For a new place, ${forNew}.` : ''}`,
          input: { ...wiring, placeholder: forNew ? `Search, or ${forNew}` : 'Search', onFocus: onAim },
        }),
    }),
    place &&
      !board.places.has(place.id) &&
      end.text === place.id &&
      h(TextField, {
        label: `${caption.label}: address, for the driver`,
        value: attribute(place, 'address'),
        onInput: (address) => onChange({ ...end, place: { ...place, attributes: address ? { address } : undefined } }),
      }),
  );
}
