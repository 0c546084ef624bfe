// Joins the server's board into what the screens draw: trips that know their stops, and lanes that know their trips.

import { setNames } from './messages.js';
import { clock, durationText, HOUR, MINUTE, minutesIn, seconds, setServiceEnd, setWallClock } from './time.js';
import { capital, count, placeName, riderName, STOP_NAMES } from './words.js';

/** @import * as Api from '../api/types.js' */

/**
 * @typedef {object} Visit a stop of a route
 * @property {Api.StopKind} kind
 * @property {string} [job]
 * @property {Trip} [trip]
 * @property {Api.Place} place
 * @property {number} arrive
 * @property {number} begin
 * @property {number} depart
 * @property {number} shift
 * @property {boolean} done
 * @property {boolean} estimated done by what a later report implies, at a time that nobody reported
 * @property {boolean} past done, or left behind by the clock on a vehicle that sends no reports
 * @property {number} number among the vehicle's pickups and drop-offs
 * @property {number} load the units of space in use after it
 * @property {number} late by how long it misses its window or its ride limit; 0 if it does not
 * @property {string} doubt at a shaky stop, its chance in words; else empty
 * @property {boolean} breakdown
 */

/**
 * @typedef {Api.TripRecord & { name: string, from: Api.Place, to: Api.Place, movable: boolean, alerts: Api.Alert[],
 *   lane?: Lane, pickup?: Visit, dropoff?: Visit }} Trip
 */

/**
 * @typedef {object} Lane a vehicle of the fleet, or a taxi's hire
 * @property {string} id
 * @property {Api.Vehicle} [vehicle]
 * @property {string} [taxi] the tariff
 * @property {number[][]} shifts
 * @property {Visit[][]} routes
 * @property {Visit[]} visits
 * @property {Trip[]} trips
 * @property {Trip[]} aboard by the reports, or else by the plan
 * @property {Api.Alert[]} alerts
 * @property {boolean} withdrawn
 * @property {boolean} late
 * @property {number} minutesLate as a dispatcher has said
 * @property {boolean} brokenDown
 * @property {string} state in words
 */

/** @typedef {ReturnType<typeof boardOf>} Board */

/** A smaller miss is stated where its stop is listed, but not flagged on the timeline or the map. */
export const NOTABLY_LATE = MINUTE;

/** @type {Record<string, string>} */
const TONES = {
  planned: 'accent',
  aboard: 'accent',
  completed: 'good',
  unserved: 'bad',
  missed: 'bad',
  denied: 'warn',
};

/** As in a plan's report. */
const SHAKY_BELOW = 0.9;

/** @param {Api.BoardRecord} record */
export function boardOf(record) {
  setWallClock(record.clock);
  const now = seconds(record.clock.time);
  const places = new Map(record.places.map((place) => [place.id, place]));
  /** @param {string} id */
  const placeOf = (id) => places.get(id) ?? { id };
  const trips = new Map(record.trips.map((trip) => [trip.id, tripOf(trip, placeOf)]));
  const lanes = new Map(
    record.vehicles.map(({ id, vehicle, withdrawn, late = '' }) => [
      id,
      laneOf(id, { vehicle, withdrawn, minutesLate: minutesIn(late) }),
    ]),
  );
  // One that had not begun has left the day, and is shown so that it can be brought back.
  for (const vehicle of record.withdrawnVehicles.filter(({ id }) => !lanes.has(id))) {
    lanes.set(vehicle.id, laneOf(vehicle.id, { vehicle, withdrawn: true, shifts: [] }));
  }
  const breakdowns = new Set(record.vehicles.flatMap(breakdownsOf));

  for (const route of record.plan.routes.filter(({ stops }) => stops.length > 0)) {
    const lane = lanes.get(route.vehicle) ?? laneOf(route.vehicle, { taxi: route.taxi });
    lanes.set(lane.id, lane);
    addRoute(
      lane,
      route.stops.map((stop) => visitOf({ ...stop, shift: route.shift }, placeOf(stop.place), trips, breakdowns)),
    );
  }
  for (const alert of record.alerts) {
    const trip = trips.get(alert.job ?? '');
    trip?.alerts.push(alert);
    // A ride that is too long misses no window, so only its alert tells.
    if (alert.kind === 'late' && trip?.dropoff && !trip.pickup?.late) {
      trip.dropoff.late ||= alert.missSeconds ?? 0;
    }
    lanes.get(alert.vehicle ?? '')?.alerts.push(alert);
  }
  lanes.forEach((lane) => describe(lane, now));

  const onEarth = record.places.some((place) => place.lat !== undefined);
  const queue = [...Map.groupBy(record.alerts, (alert) => alert.cause).values()];
  const span = spanOf([...lanes.values()]);
  setServiceEnd(span[1]);
  setNames({ trips, lanes });
  return { ...record, record, queue, now, places, trips, lanes, onEarth, span, calls: callsOf(record.handout.notices) };
}

/** The notices of each rider, and of each vehicle. @param {Api.Notice[]} notices */
function callsOf(notices) {
  const drivers = Map.groupBy(
    notices.filter(({ vehicle }) => vehicle !== undefined),
    ({ vehicle = '' }) => vehicle,
  );
  return { riders: notices.filter(({ vehicle }) => vehicle === undefined), drivers };
}

/** The forced breaks that left no choice of time. @param {Api.BoardRecord['vehicles'][number]} member */
const breakdownsOf = ({ vehicle: { breaks = [] }, forcedBreaks }) =>
  breaks
    .filter(({ id, window }) => forcedBreaks.includes(id) && (window[0] === window[1] || id.startsWith('breakdown')))
    .map(({ id }) => id);

/** @param {Api.TripRecord} record @param {(id: string) => Api.Place} placeOf @returns {Trip} */
function tripOf(record, placeOf) {
  const { request, status, underWay } = record;
  const movable = status === 'unserved' || (status === 'planned' && !underWay);
  return {
    ...record,
    name: riderName(request),
    from: placeOf(request.from),
    to: placeOf(request.to),
    movable,
    alerts: [],
  };
}

/** @param {string} id @param {Partial<Lane>} own @returns {Lane} */
function laneOf(id, own) {
  const shifts = own.vehicle?.shifts.map((shift) => shift.map(seconds)) ?? [];
  return {
    id,
    shifts,
    routes: [],
    visits: [],
    trips: [],
    aboard: [],
    alerts: [],
    withdrawn: false,
    late: false,
    minutesLate: 0,
    brokenDown: false,
    state: '',
    ...own,
  };
}

/**
 * @param {Api.Stop & { shift: number }} stop
 * @param {Api.Place} place
 * @param {Map<string, Trip>} trips
 * @param {Set<string>} breakdowns
 * @returns {Visit}
 */
function visitOf({ kind, job, shift, done = false, estimated = false, ...times }, place, trips, breakdowns) {
  const trip = job === undefined ? undefined : trips.get(job);
  const [arrive, begin, depart] = [times.arrive, times.begin, times.depart].map(seconds);
  const due = kind === 'pickup' ? (trip?.promised ?? trip?.request.pickup) : trip?.request.dropoff;
  const miss = due && trip?.status !== 'continued' ? begin - seconds(due[1]) : 0;
  const breakdown = job !== undefined && breakdowns.has(job);
  return {
    kind,
    job,
    trip,
    place,
    arrive,
    begin,
    depart,
    shift,
    done,
    estimated,
    past: done,
    breakdown,
    number: 0,
    load: 0,
    late: Math.max(0, miss),
    doubt: trip && miss <= 0 ? doubtOf(times) : '',
  };
}

/** @param {Pick<Api.Stop, 'onTimeChance' | 'rideChance'>} stop */
function doubtOf({ onTimeChance = 1, rideChance = 1 }) {
  const least = Math.min(onTimeChance, rideChance);
  const kept = rideChance < onTimeChance ? 'within the ride limit' : 'on time';
  return least < SHAKY_BELOW ? `${Math.floor(100 * least)}% ${kept}` : '';
}

/** @param {Lane} lane @param {Visit[]} route */
function addRoute(lane, route) {
  let number = lane.trips.length * 2;
  let load = 0;
  for (const visit of route) {
    const { trip, kind } = visit;
    if (trip && (kind === 'pickup' || kind === 'dropoff')) {
      const units = Object.values(trip.request.needs).reduce((sum, own) => sum + own, 0);
      load += kind === 'pickup' ? units : -units;
      visit.number = ++number;
      trip[kind] = visit;
      trip.lane = lane;
    }
    if (trip && kind === 'pickup') {
      lane.trips.push(trip);
    }
    visit.load = load;
  }
  lane.routes.push(route);
  lane.visits.push(...route);
}

/** @param {Lane} lane @param {number} now */
function describe(lane, now) {
  for (const visit of lane.visits) {
    visit.past = visit.depart < now || (visit.done && visit.kind !== 'break');
    visit.doubt = visit.past ? '' : visit.doubt;
  }
  const current = lane.visits.find((visit) => now <= visit.depart);
  lane.aboard = lane.trips.filter(
    ({ status, pickup, dropoff }) => status !== 'continued' && pickup?.past && !dropoff?.past,
  );
  lane.brokenDown = lane.visits.some((visit) => visit.breakdown && now < visit.depart);
  lane.late = lane.alerts.some(
    ({ kind, urgency, missSeconds = 0 }) =>
      kind === 'overdue' || (kind === 'late' && urgency !== 'notice' && missSeconds >= NOTABLY_LATE),
  );
  if (lane.brokenDown || lane.withdrawn) {
    lane.state = lane.brokenDown ? 'broken down' : 'withdrawn';
  } else if (!current) {
    lane.state = lane.trips.length > 0 ? 'finished' : 'no trips';
  } else if (current.kind === 'start') {
    lane.state = `leaves at ${clock(current.depart)}`;
  } else {
    lane.state =
      current.kind === 'break' && current.begin <= now
        ? 'on a break'
        : lane.aboard.length > 0
          ? `${count(lane.aboard.length, 'trip')} aboard`
          : 'empty';
  }
}

/** From the first shift or stop to the last. @param {Lane[]} lanes */
function spanOf(lanes) {
  const times = lanes.flatMap((lane) => [
    ...lane.shifts.flat(),
    ...lane.routes.flatMap((route) => [route[0].arrive, route[route.length - 1].depart]),
  ]);
  return times.length > 0 ? [Math.min(...times), Math.max(...times)] : [6 * HOUR, 18 * HOUR];
}

/** A rescued rider has two requests, but makes one trip. @param {Board} board */
export const tripCount = ({ trips, statistics }) => trips.size - (statistics.trips.continued ?? 0);

/** The leg that follows a trip, unless it is cancelled. @param {Board} board @param {string} id */
export const returnTrip = ({ trips }, id) =>
  [...trips.values()].find(({ request, status }) => request.follows?.request === id && status !== 'cancelled');

/** How a trip stands, or on a closed day how it ended. @param {Trip} trip @returns {{ text: string, tone?: string }} */
export const standingOf = ({ outcome, status }) => ({
  text: capital(outcome ?? status),
  tone: TONES[outcome ?? status],
});

/** @param {Visit} visit */
export const visitName = ({ kind, trip, breakdown }) =>
  breakdown ? 'Breakdown' : `${STOP_NAMES[kind]} ${trip?.name ?? ''}`.trim();

/** @param {Visit} visit */
export const visitText = (visit) =>
  [
    `${clock(visit.begin)} ${visitName(visit)}`,
    placeName(visit.place),
    visit.trip && `load ${visit.load} after it`,
    visit.late ? `${durationText(visit.late)} late` : visit.doubt,
    visit.done && (visit.estimated ? 'done, time estimated' : 'reported'),
  ]
    .filter(Boolean)
    .join(', ');
