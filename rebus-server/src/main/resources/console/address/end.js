// A place in a form: what is typed, and the point that was found or clicked for it.

import { attribute, placeName } from '../day/words.js';

/** @import { AddressMatch } from '../api/addresses.js' */
/** @import { Place } from '../api/types.js' */

/**
 * @typedef {object} End
 * @property {string} text
 * @property {Place} [place]
 * @property {string} [alias] another word for it, such as Home
 * @property {boolean} [saved] whether the place is one of the agency's, with its id
 * @property {boolean} [rough] whether the point is only somewhere in the street or the town
 */

const COORDINATES = /^\s*(-?\d{1,2}\.\d+)\s*[,; ]\s*(-?\d{1,3}\.\d+)\s*$/;

/** A number that stands apart, with a letter at most: not that of 5th Avenue, nor a postcode after a comma. */
const HOUSE_NUMBER = /^\s*(\d{1,5}[a-z]?)\b|^[^,]*\s(\d{1,5}[a-z]?)\s*(?:,|$)/i;

/** @param {Place} place @returns {End} */
export const endAt = (place) => ({ text: placeName(place), place });

/** @param {number} lat @param {number} lon @returns {Place} */
export function placeAt(lat, lon) {
  const [north, east] = [lat.toFixed(5), lon.toFixed(5)];
  return { id: `${north}, ${east}`, lat: Number(north), lon: Number(east) };
}

/** @param {string} text */
export function typedPoint(text) {
  const [lat, lon] = COORDINATES.exec(text)?.slice(1).map(Number) ?? [NaN, NaN];
  return Math.abs(lat) <= 90 && Math.abs(lon) <= 180 ? placeAt(lat, lon) : undefined;
}

/** The end at another point. Its name or typed address stays. @param {End} end @param {Place} point */
export function movedTo({ text, place }, point) {
  const typed = text.trim() && !typedPoint(text) ? { address: text.trim() } : undefined;
  return endAt({ ...point, attributes: place?.attributes ?? typed });
}

/** A street takes the house number that was typed, as the driver needs it. @param {AddressMatch} match @param {string} typed @returns {End} */
export function endOfMatch({ lat, lon, kind, name, address = '', place, setup }, typed) {
  const [, before, after] = (kind === 'street' && HOUSE_NUMBER.exec(typed)) || [];
  const numbered = !(before ?? after) || address.split(/\W+/).includes(before ?? after);
  const line = numbered ? address : before ? `${before} ${address}` : address.replace(/,|$/, ` ${after}$&`);
  const attributes = { name, address: line || undefined };
  return place
    ? { ...endAt({ id: place, lat, lon, setup, attributes }), saved: true }
    : { ...endAt({ ...placeAt(lat, lon), attributes }), rough: kind !== 'door' };
}

/** As an option in a list. @param {End} end @param {(end: End) => void} onPick @returns {import('../controls/Combobox.js').Suggestion} */
export function suggestionOf(end, onPick) {
  const [name, address] = [attribute(end.place, 'name'), attribute(end.place, 'address')];
  return {
    title: name || address || end.text,
    detail: name && address !== name ? address : undefined,
    tag: end.alias ?? (end.saved ? 'Saved' : end.rough ? 'No exact door' : undefined),
    pick: () => onPick(end),
  };
}
