import { dayApi } from '../api/day.js';
import { useLive } from '../api/useLive.js';
import { Connection } from '../controls/Connection.js';
import { clock, seconds, setWallClock } from '../day/time.js';
import { h } from '../preact.js';
import { forget, keep, kept } from './kept.js';
import { Message } from './Message.js';
import { Stops } from './Stops.js';

/** Follows one vehicle's route. @param {{ day: string, vehicle: string }} props */
export function DriverRoute({ day, vehicle }) {
  const reader = dayApi(day);
  const { value, lost, error, refresh } = useLive(reader.address, async () =>
    keep('route', { ...(await reader.route(vehicle)), readAt: Date.now() }),
  );
  if (error) {
    forget(['duty', 'unsent']);
  }
  /** @type {typeof value} */
  const route = value ?? (lost ? kept('route') : undefined);
  if (!route) {
    return h(Message, { invalid: Boolean(error), unreachable: lost });
  }
  setWallClock(route.clock);
  const now = seconds(route.clock.time);
  const timeOfTap = () => now + (route.clock.followsWallClock ? Math.max(0, Date.now() - route.readAt) / 1000 : 0);
  return h(
    'div',
    { class: 'driver' },
    h('header', null, h('h1', null, vehicle), h('time', null, clock(now))),
    h(Connection, { lost, time: now }),
    h(Stops, { api: dayApi(day, refresh), vehicle, stops: route.stops, now, lost, timeOfTap }),
  );
}
