import { endAt } from '../address/end.js';
import { attribute } from '../day/words.js';

/** @import { End } from '../address/end.js' */
/** @import { Place } from '../api/types.js' */

/** @param {Place | undefined} place @param {unknown} [stated] how the record names it @returns {End} */
export const endOf = (place, stated) => (place ? { ...endAt(place), saved: typeof stated !== 'object' } : { text: '' });

/** As a record names it: a saved place by its id. @param {End} end */
export const statedPlace = ({ place, saved }) => (saved ? place?.id : place && { ...place, id: undefined });

/** As a trip names it. A home is left out, and so moves with the rider. @param {End} end @param {{ home?: string }} [rider] */
export const statedEnd = (end, rider) => (end.saved && end.place?.id === rider?.home ? undefined : statedPlace(end));

/** Short enough for a list. @param {Place} place @param {string} [home] the id of the rider's */
export const shortName = (place, home) =>
  home !== undefined && place.id === home
    ? 'Home'
    : attribute(place, 'name') || attribute(place, 'address') || place.id || `${place.lat}, ${place.lon}`;

/** So that typing "home" finds it. @param {import('../api/agency.js').Rider | undefined} rider @returns {End[]} */
export const homeOf = (rider) => (rider?.homePlace ? [{ ...endOf(rider.homePlace), alias: 'Home' }] : []);

/** @param {End} one @param {End} other */
export const isSamePlace = ({ place: one }, { place: other }) => one?.lat === other?.lat && one?.lon === other?.lon;
