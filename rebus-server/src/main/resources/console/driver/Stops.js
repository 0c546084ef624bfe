import { Button } from '../controls/Button.js';
import { Failure } from '../controls/Failure.js';
import { Note } from '../controls/Note.js';
import { useAction } from '../controls/useAction.js';
import { clock, seconds } from '../day/time.js';
import { count, riderName, STOP_NAMES } from '../day/words.js';
import { h, useState } from '../preact.js';
import { EarlierStops } from './EarlierStops.js';
import { NextStop } from './NextStop.js';
import { NoShowDialog } from './NoShowDialog.js';
import { StopCard } from './StopCard.js';
import { useArrivals } from './useArrivals.js';
import { keyOf, useProgress } from './useProgress.js';

/** @import { DriverStop, Request } from '../api/types.js' */

/**
 * A driver's stops, and the reports on them.
 * @param {{ api: import('../api/day.js').DayApi, vehicle: string, stops: DriverStop[], now: number, lost: boolean,
 *   timeOfTap: () => number }} props
 */
export function Stops({ api, vehicle, stops, now, lost, timeOfTap }) {
  const [absent, setAbsent] = useState(/** @type {Request | undefined} */ (undefined));
  const [said, setSaid] = useState(
    /** @type {{ words: string, undoAt?: number, stop?: DriverStop }} */ ({ words: '' }),
  );
  const undoing = useAction();
  const arrivals = useArrivals(api, vehicle, onStored);
  const progress = useProgress(
    stops,
    now,
    arrivals.unsent.map(({ stop }) => stop),
  );
  const { next, later, earlier, last } = progress;
  const lastRider = last?.kind === 'pickup' ? last.request : undefined;

  /** @param {DriverStop} stop @param {import('../api/types.js').Outcome} outcome */
  function onStored(stop, { undoAt }) {
    progress.markStored(stop);
    setSaid({ words: `${STOP_NAMES[stop.kind]} ${stop.request ? riderName(stop.request) : ''}`.trim(), undoAt, stop });
  }

  /** @param {Request} request */
  async function reportNoShow(request) {
    const { undoAt } = await api.reportNoShow(vehicle, request.id);
    setSaid({ words: `${riderName(request)} was not there`, undoAt });
  }

  /** @param {number} revision */
  async function undo(revision) {
    await api.undo(revision);
    if (said.stop) {
      progress.goOnFrom(said.stop);
    }
    setSaid({ words: '' });
  }

  const { words, undoAt } = said;
  const isDoubted = stops.some(
    (stop) => said.stop && keyOf(stop) === keyOf(said.stop) && !stop.done && progress.isTapped(stop),
  );
  const waiting = (lost || arrivals.held) && arrivals.unsent.length > 0;
  return h(
    'main',
    { class: 'stack' },
    h(
      'div',
      { role: 'status' },
      waiting &&
        h(
          Note,
          { tone: 'warn' },
          `${count(arrivals.unsent.length, 'report')} waiting to be sent. Keep this page open.`,
        ),
    ),
    h(Failure, { error: arrivals.refusal ?? undoing.error }),
    earlier.length > 0 &&
      h(EarlierStops, {
        key: next && keyOf(next),
        stops: earlier,
        isTapped: progress.isTapped,
        onChoose: progress.goOnFrom,
      }),
    // The driver still needs the details of the rider who is boarding, or who turns out not to be there.
    last &&
      lastRider &&
      h(
        'details',
        { class: 'card last', key: `last ${keyOf(last)}` },
        h('summary', null, `Last pickup: ${riderName(lastRider)}`),
        h(StopCard, { stop: last, full: true }),
        h(Button, { label: 'Rider was not there', look: 'large', onPress: () => setAbsent(lastRider) }),
      ),
    next &&
      progress.isLongOverdue &&
      h(
        Note,
        { tone: 'warn' },
        h('p', null, `This stop was due at ${clock(seconds(next.begin))}. Report it only if you get there now.`),
        h(Button, { label: 'Skip to the stop that is due', onPress: progress.skipToNow }),
      ),
    next
      ? h(NextStop, {
          key: `next ${keyOf(next)}`,
          stop: next,
          onArrive: () => arrivals.report(next, timeOfTap()),
          onNoShow: setAbsent,
        })
      : h('p', { class: 'card nothing', role: 'status' }, 'No more stops. New ones appear here by themselves.'),
    undoAt &&
      arrivals.unsent.length === 0 &&
      h(
        'div',
        { class: 'card spread said' },
        h(
          'p',
          null,
          `Reported: ${words}.`,
          isDoubted && ' It does not fit the route, so the dispatcher will check it.',
        ),
        h(Button, { label: 'Undo', icon: 'undo', busy: undoing.busy, onPress: () => undoing.run(() => undo(undoAt)) }),
      ),
    later.length > 0 && [
      h('h2', { class: 'eyebrow' }, `After that: ${count(later.length, 'stop')}`),
      h(
        'ol',
        { class: 'card later' },
        later.map((stop) => h('li', { key: keyOf(stop) }, h(StopCard, { stop }))),
      ),
    ],
    absent &&
      h(NoShowDialog, { request: absent, report: () => reportNoShow(absent), onClose: () => setAbsent(undefined) }),
  );
}
