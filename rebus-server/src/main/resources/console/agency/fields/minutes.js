// A duration that may be left empty, as a field shows it and as the API reads it.

import { apiMinutes, minutesFault, minutesIn } from '../../day/time.js';

/** @param {string | undefined} duration */
export const typedMinutes = (duration) => (duration === undefined ? '' : String(minutesIn(duration)));

/** @param {string} text */
export const durationOf = (text) => (text.trim() ? apiMinutes(text) : undefined);

/** @param {string} text */
export const durationFault = (text) => text.trim() !== '' && minutesFault(text);

/** @param {string} [placeholder] */
export const numeric = (placeholder) => /** @type {const} */ ({ inputMode: 'decimal', placeholder });
