// The server's messages, as a dispatcher would say them: with riders' names for trips' ids, and the agency's clock.

import { usesTwelveHours } from './display.js';
import { clock, seconds, wallText } from './time.js';
import { capital } from './words.js';

/** A word after these, or before those, is a trip's id even if it is also a number or an ordinary word. */
const BEFORE_ID =
  /(?:(?:pickup|drop-off|ride|trip|booking|change|cancellation|no-show|report|move|promise) of|take|make|keep|keeping|follows?|linked to|during) "?$/;
const AFTER_ID = /^"? (?:aboard|(?:has|is|was|cannot|could|would|will|no longer) )/;
const UNLIKE_A_WORD = /^(?=.*\p{L})(?=.*[\d_-])|^[A-Z]{5,}$/u;

/** What is said of a trip, and how to say it of its rider. */
const OF_A_RIDER = [
  ['has lost its vehicle', 'no longer has a vehicle'],
  ['picks its rider up during', 'is to be picked up during'],
  [', another trip of the same rider', ''],
];

/** @type {Map<string, { name: string, requested: string }>} A page shows one day at a time. */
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
  const timed = usesTwelveHours()
    ? message.replace(/(?<=^|[ (–])\d\d:[0-5]\d(?::\d\d(?:\.\d+)?)?(?![\d:])/g, (time) => wallText(seconds(time)))
    : message;
  const subject = trips.get(job ?? '');
  const named = timed.replace(words, (word, at) => {
    const trip = trips.get(word);
    const isId =
      BEFORE_ID.test(timed.slice(0, at)) ||
      (!vehicles.has(word) &&
        (UNLIKE_A_WORD.test(word) || AFTER_ID.test(timed.slice(at + word.length)) || (at === 0 && word === job)));
    if (!trip || !isId) {
      return word;
    }
    return trip !== subject && trip.name === subject?.name
      ? `the trip at ${clock(seconds(trip.requested))}`
      : trip.name;
  });
  const said = OF_A_RIDER.reduce((text, [ofTrip, ofRider]) => text.replace(ofTrip, ofRider), named);
  const [first] = message.split(' ');
  return vehicles.has(first) || trips.has(first) ? said : capital(said);
}

/** A reason as a sentence. @param {{ job?: string, message: string }} reason */
export const sentence = ({ job, message }) => `${inPlainWords(message, job)}.`;
