/** @import { Place } from '../api/types.js' */
/** @import { Lane, Visit } from '../day/board.js' */
/** @typedef {[number, number]} Point latitude and longitude */
/** @typedef {(from: Place, to: Place) => Point[] | undefined} Roads the way between two places, where it is known */

const KM_PER_DEGREE = 111.195;

/**
 * Benchmark files give x and y in kilometres on a plane, which is drawn as if it lay on the equator.
 * @param {Place | undefined} place
 * @returns {Point | undefined}
 */
export function pointOf(place) {
  if (place?.lat !== undefined && place.lon !== undefined) {
    return [place.lat, place.lon];
  }
  const { x, y } = place?.attributes ?? {};
  return typeof x === 'number' && typeof y === 'number' ? [y / KM_PER_DEGREE, x / KM_PER_DEGREE] : undefined;
}

/** @param {Iterable<Place | undefined>} places */
export const pointsOf = (places) => [...places].map(pointOf).filter((point) => point !== undefined);

/** @param {Visit[][]} routes @returns {Visit[][]} each drive, as the stops at its ends */
export const legsOf = (routes) =>
  routes
    .flatMap((route) => route.slice(1).map((visit, index) => [route[index], visit]))
    .filter(([from, to]) => from.place.id !== to.place.id);

/** @param {Visit[]} leg @param {Roads} roads */
export const wayOf = ([from, to], roads) => roads(from.place, to.place) ?? pointsOf([from.place, to.place]);

/** @param {Point[]} way @param {number} share @returns {Point | undefined} */
function along(way, share) {
  const lengths = way.slice(1).map(([lat, lon], index) => Math.hypot(lat - way[index][0], lon - way[index][1]));
  let left = share * lengths.reduce((sum, own) => sum + own, 0);
  for (const [index, own] of lengths.entries()) {
    if (left < own) {
      const [[lat, lon], [nextLat, nextLon]] = [way[index], way[index + 1]];
      return [lat + ((nextLat - lat) * left) / own, lon + ((nextLon - lon) * left) / own];
    }
    left -= own;
  }
  return way.at(-1);
}

/**
 * Where the plan has a vehicle at a time; nowhere if it is not on a route.
 * @param {Lane} lane
 * @param {number} time
 * @param {Roads} roads
 */
export function positionOf(lane, time, roads) {
  const route = lane.routes.find((own) => own[0].depart <= time && time < own[own.length - 1].depart);
  if (!route) {
    return undefined;
  }
  const next = route.findIndex((visit) => time < visit.depart);
  const [from, to] = [route[next - 1], route[next]];
  return time >= to.arrive
    ? pointOf(to.place)
    : along(wayOf([from, to], roads), (time - from.depart) / (to.arrive - from.depart));
}
