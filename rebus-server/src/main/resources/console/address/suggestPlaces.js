import { findAddresses } from '../api/addresses.js';
import { endAt, endOfMatch, suggestionOf, typedPoint } from './end.js';

/** @import { End } from './end.js' */

const MOST_KNOWN = 4;

/**
 * What a text may mean: coordinates, one of the places that the form knows, or what the server finds.
 * @param {string} text
 * @param {End[]} known those that fit the text
 * @param {(end: End) => void} onPick
 * @returns {Promise<import('../controls/Combobox.js').Suggestion[]>}
 */
export async function suggestPlaces(text, known, onPick) {
  const point = typedPoint(text);
  if (point) {
    return [{ ...suggestionOf(endAt(point), onPick), detail: 'A new place' }];
  }
  const matches = await findAddresses(text).catch((error) => (known.length > 0 ? [] : Promise.reject(error)));
  const first = matches.length > 0 ? known.slice(0, MOST_KNOWN) : known;
  return [
    ...first.map((end) => suggestionOf(end, onPick)),
    ...matches
      .filter(({ lat, lon }) => !first.some(({ place }) => place?.lat === lat && place.lon === lon))
      .map((match) => ({ ...suggestionOf(endOfMatch(match, text), onPick), credit: match.credit })),
  ];
}
