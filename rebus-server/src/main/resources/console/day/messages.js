// The server's messages, as a dispatcher would say them: with riders' names for trips' ids, and the agency's clock.

import { usesTwelveHours } from './display.js';
import { seconds, wallText } from './time.js';
import { capital } from './words.js';

/** A word after these, or before those, is a trip's id even if it is also a number or an ordinary word. */
const BEFORE_ID =
  /(?:(?:pickup|drop-off|ride|trip|booking|change|cancellation|no-show|report|move|promise) of|take|make|keep|keeping|follows?) "?$/;
const AFTER_ID = /^"? (?:aboard|(?:has|is|was|cannot|could|would|will|no longer) )/;
const UNLIKE_A_WORD = /^(?=.*\p{L})(?=.*[\d_])/u;

/** @type {Map<string, { name: string }>} A page shows one day at a time. */
let trips = new Map();
/** @type {Map<string, unknown>} */
let vehicles = new Map();

/** @param {{ trips: typeof trips, lanes: typeof vehicles }} board */
export function setNames(board) {
  ({ trips, lanes: vehicles } = board);
}

/** @param {string} text */
const escaped = (text) => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

/**
 * A vehicle's name and a rider's keep their spelling.
 * @param {string} message
 * @param {string} [job] the id that it is about, which may have spaces or signs in it
 */
export function inPlainWords(message, job) {
  const words = new RegExp(`${job ? `(?<![^\\s"])${escaped(job)}(?![^\\s",;:.])|` : ''}[^\\s",;]*[^\\s",;:.]`, 'gu');
  const named = message
    .replace(words, (word, at) => {
      const name = trips.get(word)?.name;
      const isId =
        BEFORE_ID.test(message.slice(0, at)) ||
        (!vehicles.has(word) && (UNLIKE_A_WORD.test(word) || AFTER_ID.test(message.slice(at + word.length))));
      return name !== undefined && isId ? name : word;
    })
    .replace('has lost its vehicle', 'no longer has a vehicle');
  const timed = usesTwelveHours()
    ? named.replace(/(?<=^|[ (–])\d\d:[0-5]\d(?::\d\d(?:\.\d+)?)?(?![\d:])/g, (time) => wallText(seconds(time)))
    : named;
  const [first] = message.split(' ');
  return vehicles.has(first) || trips.has(first) ? timed : capital(timed);
}

/** A reason as a sentence. @param {{ job?: string, message: string }} reason */
export const sentence = ({ job, message }) => `${inPlainWords(message, job)}.`;
