import { dayApi } from '../api/day.js';
import { useLive } from '../api/useLive.js';
import { Button } from '../controls/Button.js';
import { Connection } from '../controls/Connection.js';
import { Failure } from '../controls/Failure.js';
import { Note } from '../controls/Note.js';
import { clock, seconds } from '../day/time.js';
import { count, riderName } from '../day/words.js';
import { h, useState } from '../preact.js';
import { Message } from './Message.js';
import { NextStop } from './NextStop.js';
import { NoShowDialog } from './NoShowDialog.js';
import { StopCard } from './StopCard.js';
import { useArrivals } from './useArrivals.js';

/** @import { DriverStop, Request } from '../api/types.js' */

/** @param {DriverStop} stop */
const keyOf = ({ kind, job, shift }) => `${shift} ${kind} ${job}`;

/** @param {{ day: string, vehicle: string }} props */
export function DriverRoute({ day, vehicle }) {
  const reader = dayApi(day);
  const {
    value: route,
    lost,
    error,
    refresh,
  } = useLive(reader.events, async () => ({ ...(await reader.route(vehicle)), readAt: Date.now() }));
  const api = dayApi(day, refresh);
  const arrivals = useArrivals(api, vehicle);
  const [absent, setAbsent] = useState(/** @type {Request | undefined} */ (undefined));
  if (!route) {
    return h(Message, { invalid: Boolean(error), unreachable: lost });
  }
  const now = seconds(route.clock.time);
  const timeOfTap = () => now + (route.clock.followsWallClock ? Math.max(0, Date.now() - route.readAt) / 1000 : 0);
  /** @param {DriverStop} stop */
  const reached = (stop) => stop.done || arrivals.unsent.some((own) => keyOf(own.stop) === keyOf(stop));
  const [next, ...later] = route.stops.filter((stop) => !reached(stop));
  const last = route.stops.findLast(reached);
  const lastRider = last?.kind === 'pickup' ? last.request : undefined;

  return h(
    'div',
    { class: 'driver' },
    h(
      'header',
      null,
      h(
        'div',
        null,
        h('h1', null, vehicle),
        h('p', { class: 'muted' }, `${count(later.length + (next ? 1 : 0), 'stop')} to go`),
      ),
      h('time', null, clock(now)),
    ),
    h(Connection, { lost, time: now }),
    h(
      'main',
      { class: 'stack' },
      h(
        'div',
        { role: 'status' },
        (lost || arrivals.held) &&
          arrivals.unsent.length > 0 &&
          h(
            Note,
            { tone: 'warn' },
            `${count(arrivals.unsent.length, 'report')} waiting to be sent. Keep this page open.`,
          ),
      ),
      h(Failure, { error: arrivals.refusal }),
      // The driver still needs the details of the rider who is boarding, or who turns out not to be there.
      last &&
        lastRider &&
        h(
          'details',
          { class: 'card last', key: keyOf(last) },
          h('summary', null, `Last pickup: ${riderName(lastRider)}`),
          h(StopCard, { stop: last, full: true }),
          h(Button, { label: 'Rider was not there', look: 'large', onPress: () => setAbsent(lastRider) }),
        ),
      next
        ? h(NextStop, {
            key: keyOf(next),
            stop: next,
            onArrive: () => arrivals.report(next, timeOfTap()),
            onNoShow: setAbsent,
          })
        : h('p', { class: 'card nothing', role: 'status' }, 'No more stops. New ones appear here by themselves.'),
      later.length > 0 && [
        h('h2', { class: 'eyebrow' }, 'After that'),
        h(
          'ol',
          { class: 'card later' },
          later.map((stop) => h('li', { key: keyOf(stop) }, h(StopCard, { stop }))),
        ),
      ],
    ),
    absent &&
      h(NoShowDialog, {
        request: absent,
        report: () => api.reportNoShow(vehicle, absent.id),
        onClose: () => setAbsent(undefined),
      }),
  );
}
