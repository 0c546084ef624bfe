// What the charts show, summed from the routes on the board.

import { HOUR } from '../day/time.js';

/** @import { Board } from '../day/board.js' */

/** @param {Board} board @returns {number[]} the start of each hour of service */
export function hoursOf({ span: [first, last] }) {
  const from = Math.floor(first / HOUR);
  return Array.from({ length: Math.max(1, Math.ceil(last / HOUR) - from) }, (_, index) => (from + index) * HOUR);
}

/** @param {Board} board */
const fleetOf = (board) => [...board.lanes.values()].filter((lane) => lane.vehicle);

/** For each hour, the pickups that are done, to come, and late. @param {Board} board */
export function pickupsByHour(board) {
  const pickups = [...board.trips.values()].flatMap((trip) => trip.pickup ?? []);
  return hoursOf(board).map((hour) => {
    const own = pickups.filter(({ begin }) => begin >= hour && begin < hour + HOUR);
    const punctual = own.filter(({ late }) => !late);
    const done = punctual.filter((visit) => visit.done).length;
    return [done, punctual.length - done, own.length - punctual.length];
  });
}

/** Every stretch of the fleet's routes, with what it is spent on. @param {Board} board */
const stretchesOf = (board) =>
  fleetOf(board).flatMap((lane) =>
    lane.routes.flatMap((route) =>
      route.slice(1).flatMap((visit, index) => [
        {
          use: route[index].load > 0 ? 'Carrying riders' : 'Driving empty',
          from: route[index].depart,
          to: visit.arrive,
        },
        { use: 'Waiting', from: visit.arrive, to: visit.begin },
        {
          use: visit.kind === 'break' ? 'Breaks and breakdowns' : 'Boarding and alighting',
          from: visit.begin,
          to: visit.depart,
        },
      ]),
    ),
  );

const WORK = ['Carrying riders', 'Driving empty', 'Boarding and alighting'];

/** The fleet's hours by their use. @param {Board} board */
export function hoursByUse(board) {
  const stretches = stretchesOf(board);
  return [...WORK, 'Waiting', 'Breaks and breakdowns'].map((use) => ({
    words: use,
    value: stretches.reduce((sum, own) => sum + (own.use === use ? own.to - own.from : 0), 0) / HOUR,
  }));
}

/** For each hour, the mean number of vehicles at work, and of those on duty besides. @param {Board} board */
export function vehiclesByHour(board) {
  const work = stretchesOf(board).flatMap(({ use, from, to }) => (WORK.includes(use) ? [[from, to]] : []));
  const shifts = fleetOf(board).flatMap((lane) => lane.shifts);
  return hoursOf(board).map((hour) => {
    /** @param {number[][]} spans */
    const mean = (spans) =>
      spans.reduce((sum, [from, to]) => sum + Math.max(0, Math.min(to, hour + HOUR) - Math.max(from, hour)), 0) / HOUR;
    const busy = Math.round(mean(work));
    return [busy, Math.max(0, Math.round(mean(shifts)) - busy)];
  });
}
