// How the agency wants distances and times shown. The API has kilometres and 24 hours all the same.

const KM_PER_MILE = 1.609344;

/** @typedef {{ units?: 'km' | 'miles', clock?: '24h' | '12h' }} Display */

/** @type {Display} */
let display = {};

/** @param {Display} chosen */
export function setDisplay(chosen) {
  display = chosen;
}

export const usesTwelveHours = () => display.clock === '12h';

export const distanceUnit = () => (display.units === 'miles' ? 'mi' : 'km');

/** @param {number} km */
export const inUnit = (km) => (display.units === 'miles' ? km / KM_PER_MILE : km);

/** @param {number} km */
export const distanceText = (km) =>
  `${inUnit(km).toLocaleString('en-US', { maximumFractionDigits: inUnit(km) < 100 ? 1 : 0 })} ${distanceUnit()}`;
