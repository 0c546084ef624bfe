// A booking as it is typed, and the request that it becomes.

import { endAt } from '../address/end.js';
import { freshId } from '../day/ids.js';
import {
  apiMinutes,
  clock,
  exactClock,
  MINUTE,
  minutesFault,
  minutesIn,
  seconds,
  timeFault,
  typedTime,
} from '../day/time.js';
import { attribute, loadFault, loadOf, typedLoad } from '../day/words.js';

/** @import { End } from '../address/end.js' */
/** @import { Load, Order, Request } from '../api/types.js' */
/** @import { Board, Trip } from '../day/board.js' */

/** @typedef {Record<'width' | 'boarding' | 'alighting' | 'excess', string>} Terms in minutes */

/**
 * @typedef {object} Draft
 * @property {string} id
 * @property {string} name
 * @property {string} phone
 * @property {string} notes
 * @property {string} group
 * @property {End} from
 * @property {End} to
 * @property {Record<string, string>} needs
 * @property {'pickup' | 'dropoff'} anchor the stop whose time the rider gives
 * @property {string} time
 * @property {Partial<Terms>} terms those that differ from the day's habit
 * @property {Request} [original] the request that it changes
 * @property {boolean} [seatIsAssumed] whether nobody has typed the number of seats
 * @property {{ request: string, stay: string }} [follows] the trip that it is the return of, and the least minutes between
 */

const USUAL_WIDTH = 30;
const NOW = /^\s*now\s*$/i;

/** @param {Board} board @returns {string[]} */
export function kindsOfSpace(board) {
  const vehicles = board.vehicles.map(({ vehicle }) => vehicle);
  const built = [...vehicles, ...board.taxis].flatMap(({ layouts }) => layouts.flatMap(Object.keys));
  const substituted = vehicles.flatMap(({ substitutions = [] }) => substitutions.map(({ need }) => need));
  const asked = [...board.trips.values()].flatMap(({ request }) => Object.keys(request.needs));
  /** @param {string} kind */
  const demand = (kind) => asked.filter((own) => own === kind).length;
  return [...new Set([...built, ...substituted, ...asked])].sort((one, other) => demand(other) - demand(one));
}

/** @param {Board} board */
export const groupsOf = (board) => [...new Set(board.vehicles.map(({ vehicle }) => vehicle.group ?? ''))];

/** @param {Board} board @returns {Draft} */
export function newDraft(board) {
  const kinds = kindsOfSpace(board);
  const needs = { [kinds.includes('seat') ? 'seat' : (kinds[0] ?? 'seat')]: '1' };
  const blank = { name: '', phone: '', notes: '', time: '', from: { text: '' }, to: { text: '' }, terms: {} };
  return {
    ...blank,
    id: freshId('B'),
    group: groupsOf(board)[0] ?? '',
    needs,
    anchor: 'pickup',
    seatIsAssumed: 'seat' in needs,
  };
}

/** The spaces in which a rider sits or lies. */
const INSTEAD_OF_A_SEAT = /wheel|scooter|stretcher|gurney|lying|^bed$/i;

/** The seat that a form starts with is the rider's, and so goes when the rider needs another kind of space. @param {{ needs: Draft['needs'], seatIsAssumed?: boolean }} draft @param {string} kind @param {string} units */
export function withNeed(draft, kind, units) {
  const needs = { ...draft.needs, [kind]: units };
  const seatIsAssumed = draft.seatIsAssumed && kind !== 'seat';
  const sitsElsewhere = Object.keys(loadOf(needs)).some((own) => INSTEAD_OF_A_SEAT.test(own));
  return { seatIsAssumed, needs: seatIsAssumed ? { ...needs, seat: sitsElsewhere ? '' : '1' } : needs };
}

/** @param {Draft} draft @returns {Draft} */
export const returnOf = (draft) => ({
  ...draft,
  id: freshId('B'),
  from: draft.to,
  to: draft.from,
  anchor: 'pickup',
  time: '',
  original: undefined,
  follows: { request: draft.id, stay: '0' },
});

/** @param {Request} request */
function timingOf(request) {
  const anchor = /** @type {Draft['anchor']} */ (request.pickup ? 'pickup' : 'dropoff');
  const [opens, closes] = (request[anchor] ?? []).map(seconds);
  return {
    anchor,
    time: clock(anchor === 'pickup' ? opens : closes),
    width: String(Math.round((closes - opens) / MINUTE)),
  };
}

/** @param {Request} request @returns {Terms} */
const termsOf = (request) => ({
  width: timingOf(request).width,
  boarding: String(minutesIn(request.boarding ?? '')),
  alighting: String(minutesIn(request.alighting ?? '')),
  excess: request.maxExcessRide ? String(minutesIn(request.maxExcessRide)) : '',
});

/** @param {Trip} trip @returns {Draft} */
export function draftOf({ id, request, from, to }) {
  const [name, phone, notes] = ['name', 'phone', 'notes'].map((key) => attribute(request, key));
  const needs = typedLoad(request.needs);
  const { follows } = request;
  const { anchor, time } = timingOf(request);
  return {
    id,
    name,
    phone,
    notes,
    needs,
    anchor,
    time,
    group: request.group ?? '',
    from: endAt(from),
    to: endAt(to),
    terms: termsOf(request),
    original: request,
    seatIsAssumed: JSON.stringify(needs) === '{"seat":"1"}',
    follows: follows && { request: follows.request, stay: String(minutesIn(follows.stay ?? '')) },
  };
}

/** @param {string[]} values */
function commonest(values) {
  const tally = new Map();
  values.forEach((value) => tally.set(value, (tally.get(value) ?? 0) + 1));
  return [...tally].sort((one, other) => other[1] - one[1])[0]?.[0];
}

/**
 * What the call taker has not set is taken from the day's trips with the same kinds of needs, or else from all.
 * @param {Draft} draft
 * @param {Board} board
 * @returns {Terms}
 */
export function termsFor(draft, board) {
  /** @param {Load} load */
  const kinds = (load) => Object.keys(load).sort().join();
  const wanted = kinds(loadOf(draft.needs));
  const all = [...board.trips.values()].map(({ request }) => request).filter((request) => !request.continues);
  const alike = all.filter((request) => kinds(request.needs) === wanted);
  const habits = (alike.length > 0 ? alike : all).map(termsOf);
  /** @param {keyof Terms} key @param {string} otherwise */
  const term = (key, otherwise) => draft.terms[key] ?? commonest(habits.map((own) => own[key])) ?? otherwise;
  return {
    width: term('width', String(USUAL_WIDTH)),
    boarding: term('boarding', '2'),
    alighting: term('alighting', '2'),
    excess: term('excess', ''),
  };
}

/** @param {Draft} draft @param {number} now */
const timeOf = ({ time }, now) => (NOW.test(time) ? Math.ceil(now / MINUTE) * MINUTE : typedTime(time));

/** @param {Draft} draft @param {Terms} terms @param {number} now @returns {Record<string, string | false>} by field */
export function faultsOf(draft, terms, now) {
  const { from, to, needs, original } = draft;
  const time = timeOf(draft, now);
  const noPlace = 'Choose a place from the list, click the map, or type coordinates.';
  const past = time !== undefined && time < now - 10 * MINUTE && !(original && timingOf(original).time === draft.time);
  return {
    from: !from.place && noPlace,
    to: to.place ? to.place.id === from.place?.id && 'This is where the trip starts.' : noPlace,
    needs: loadFault(needs, 'The party needs at least one space.'),
    stay: Boolean(draft.follows) && minutesFault(draft.follows?.stay ?? ''),
    time:
      (!NOW.test(draft.time) && timeFault(draft.time)) ||
      (past && `${clock(time)} has passed. It is now ${clock(now)}.`),
    width: minutesFault(terms.width),
    boarding: minutesFault(terms.boarding),
    alighting: minutesFault(terms.alighting),
    excess: terms.excess !== '' && minutesFault(terms.excess),
  };
}

/** What goes when a request gets another time. */
const UNTIMED = {
  pickup: undefined,
  dropoff: undefined,
  desired: undefined,
  promised: undefined,
  promisedTime: undefined,
};

/** @param {Draft} draft which has no faults @param {Terms} terms @param {Board} board @returns {Order} */
export function orderOf(draft, terms, board) {
  const { id, anchor, original } = draft;
  const time = timeOf(draft, board.now) ?? NaN;
  const width = minutesIn(apiMinutes(terms.width)) * MINUTE;
  const ends = anchor === 'pickup' ? [time, time + width] : [Math.max(0, time - width), time];
  const sameTime =
    original &&
    JSON.stringify(timingOf(original)) === JSON.stringify({ anchor, time: clock(time), width: terms.width });
  /** @param {End} end */
  const placeOf = ({ place = { id: '' } }) => (board.places.has(place.id) ? place.id : place);
  const told = { name: draft.name, phone: draft.phone, notes: draft.notes };
  return {
    ...original,
    ...(sameTime ? {} : { ...UNTIMED, [anchor]: ends.map(exactClock) }),
    id,
    from: placeOf(draft.from),
    to: placeOf(draft.to),
    needs: loadOf(draft.needs),
    follows: draft.follows && { request: draft.follows.request, stay: apiMinutes(draft.follows.stay) },
    boarding: apiMinutes(terms.boarding),
    alighting: apiMinutes(terms.alighting),
    maxExcessRide: terms.excess === '' ? undefined : apiMinutes(terms.excess),
    group: draft.group || undefined,
    attributes: {
      ...original?.attributes,
      ...Object.fromEntries(Object.entries(told).map(([key, text]) => [key, text.trim() || undefined])),
    },
  };
}

/** An order at the time of an offer. @param {Order} order @param {number} shift @returns {Order} */
export function shifted(order, shift) {
  /** @param {string} time */
  const later = (time) => exactClock(Math.max(0, seconds(time) + shift));
  const { pickup, dropoff, desired } = order;
  return shift === 0
    ? order
    : {
        ...order,
        ...UNTIMED,
        pickup: pickup?.map(later),
        dropoff: dropoff?.map(later),
        desired: desired && later(desired),
      };
}
