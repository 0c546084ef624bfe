// Leaflet reads a string as markup, so every name reaches it inside an element.

import { visitText } from '../day/board.js';
import { HOUR } from '../day/time.js';
import { placeName } from '../day/words.js';
import * as L from '../vendor/leaflet.js';
import { legsOf, pointOf, pointsOf, positionOf, wayOf } from './geometry.js';

/** @import { Place } from '../api/types.js' */
/** @import { Board, Lane, Trip, Visit } from '../day/board.js' */
/** @import { Selection } from '../shell/desk.js' */
/** @import { Point, Roads } from './geometry.js' */

/** With more vehicles on the road than this, their names would hide the map. */
const MOST_NAMED = 30;

const MOST_NUMBERED = 8;

/** The lines that lie under the selection, from the bottom. Each has a pane, so redrawing one leaves the others alone. */
export const DEPTHS = ['streets', 'places', 'route'];

/** @param {string} text */
export const plain = (text) => Object.assign(document.createElement('span'), { textContent: text });

/** @param {Point} point @param {string} look @param {string} text @param {string} title */
function tag(point, look, text, title, zIndexOffset = 0) {
  const icon = L.divIcon({ className: `tag ${look}`, html: plain(text), iconSize: [0, 0] });
  return L.marker(point, { icon, title, keyboard: false, zIndexOffset });
}

/** @param {Point} point */
export const pin = (point) => tag(point, 'end pin', '', 'The place');

/** @param {Point[][]} ways @param {string} className */
const lines = (ways, className, interactive = false) =>
  L.polyline(ways, { className, interactive, pane: DEPTHS.includes(className) ? className : 'overlayPane' });

/** The day's places give the town its shape when there are no tiles. @param {Board} board */
export function ground(board) {
  const depots = new Set([...board.lanes.values()].map((lane) => board.places.get(lane.vehicle?.start ?? '')));
  return [
    lines(
      pointsOf(board.places.values()).map((point) => [point, point]),
      'places',
    ),
    ...[...depots].flatMap((depot) =>
      pointsOf([depot]).map((point) => tag(point, 'depot', '', `Depot ${placeName(depot)}`, -500)),
    ),
  ];
}

/** The real roads that the fleet uses, which stand in for a street map. @param {Visit[][]} legs @param {Roads} roads */
export const streets = (legs, roads) => [
  lines(
    legs.map(([from, to]) => roads(from.place, to.place)).filter((way) => way !== undefined),
    'streets',
  ),
];

/** The next hour of driving, or the first hour if the day has not begun. @param {Board} board @param {number} now */
export function legsAhead(board, now) {
  const lanes = [...board.lanes.values()];
  const from = Math.max(now, Math.min(...lanes.map((lane) => lane.visits[0]?.depart ?? Infinity)));
  const reach = lanes.length > 2 * MOST_NAMED ? HOUR / 6 : HOUR;
  return lanes.map((lane) => ({
    lane,
    legs: legsOf(lane.routes).filter(([start, end]) => end.arrive > from && start.depart < from + reach),
  }));
}

/**
 * @param {ReturnType<typeof legsAhead>} ahead
 * @param {number} now
 * @param {Roads} roads
 * @param {Lane | undefined} chosen
 * @param {((selection: Selection) => void) | undefined} select nothing while clicks belong to a booking
 */
export function fleet(ahead, now, roads, chosen, select) {
  const running = ahead.flatMap(({ lane }) => {
    const point = positionOf(lane, now, roads);
    return point ? [{ lane, point }] : [];
  });
  const routes = ahead
    .filter(({ lane, legs }) => lane !== chosen && legs.length > 0)
    .map(({ lane, legs }) =>
      lines(
        legs.map((leg) => wayOf(leg, roads)),
        'route',
        Boolean(select),
      ).on('click', () => select?.({ vehicle: lane.id })),
    );
  const vehicles = running.map(({ lane, point }) => {
    const trouble = lane.brokenDown || (lane.late && lane.alerts.some(({ urgency }) => urgency === 'now'));
    const shortName = chosen || running.length > MOST_NAMED ? '' : (/\d+$/.exec(lane.id)?.[0] ?? lane.id.slice(0, 3));
    const text = (trouble ? '! ' : '') + (lane === chosen ? lane.id : shortName);
    const look = `vehicle${lane === chosen ? ' chosen' : ''}${trouble ? ' late' : ''}${lane.taxi ? ' taxi' : ''}`;
    return tag(point, look, text.trim(), `${lane.id}: ${lane.state}`, lane === chosen ? 900 : trouble ? 200 : 0).on(
      'click',
      () => select?.({ vehicle: lane.id }),
    );
  });
  return [...routes, ...vehicles];
}

/**
 * The part of a route that the selection is about: a trip's ride, or else the vehicle's next stops.
 * @param {Lane} lane
 * @param {Trip | undefined} trip
 */
export function inFocus({ visits }, trip) {
  if (trip?.pickup && trip.dropoff) {
    return visits.slice(visits.indexOf(trip.pickup), visits.indexOf(trip.dropoff) + 1);
  }
  const from = Math.max(0, visits.findIndex((visit) => !visit.past) - 1);
  return visits.slice(from, from + MOST_NUMBERED + 1);
}

/**
 * The selected vehicle's route. Its next stops are numbered as in its panel.
 * @param {Lane} lane
 * @param {Trip | undefined} trip
 * @param {Roads} roads
 * @param {((selection: Selection) => void) | undefined} select
 */
export function chosenRoute(lane, trip, roads, select) {
  const focus = inFocus(lane, trip);
  /** @param {(leg: Visit[]) => boolean} wanted @param {string} look */
  const part = (wanted, look) =>
    lines(
      legsOf(lane.routes)
        .filter(wanted)
        .map((leg) => wayOf(leg, roads)),
      look,
    );
  const stops = trip ? [] : focus.filter((visit) => visit.trip && !visit.past);
  return [
    part(([, to]) => to.past, 'driven'),
    part(([, to]) => !to.past, 'rest'),
    part((leg) => leg.every((visit) => focus.includes(visit)), 'chosen-route'),
    ...stops.flatMap((visit) =>
      pointsOf([visit.place]).map((point) =>
        tag(point, `call ${visit.kind}`, String(visit.number), visitText(visit), 800 - visit.number).on('click', () =>
          select?.({ job: visit.job, kind: visit.kind }),
        ),
      ),
    ),
  ];
}

/** The ends of a trip or of a booking. @param {(Place | undefined)[]} places @param {boolean} joined */
export function ends(places, joined) {
  return [
    lines(joined ? [pointsOf(places)] : [], 'wish'),
    ...places.flatMap((place, index) => {
      const point = pointOf(place);
      return point ? [tag(point, 'end', index === 0 ? 'From' : 'To', placeName(place), 1000)] : [];
    }),
  ];
}
