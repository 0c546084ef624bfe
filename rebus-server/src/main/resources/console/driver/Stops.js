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
import { useChanges } from './useChanges.js';
import { keyOf, useProgress } from './useProgress.js';
import { useReports } from './useReports.js';

/** @import { DriverStop } from '../api/types.js' */

/** @param {DriverStop} stop */
const riderOf = ({ request }) => (request ? riderName(request) : '');

/**
 * A driver's stops, and the reports on them.
 * @param {{ api: import('../api/day.js').DayApi, vehicle: string, stops: DriverStop[], now: number, lost: boolean,
 *   timeOfTap: () => number }} props
 */
export function Stops({ api, vehicle, stops: planned, now, lost, timeOfTap }) {
  const [absent, setAbsent] = useState(/** @type {DriverStop | undefined} */ (undefined));
  const [said, setSaid] = useState(
    /** @type {{ words: string, undoAt?: number, stop?: DriverStop }} */ ({ words: '' }),
  );
  const undoing = useAction();
  const reports = useReports(api, vehicle, onStored);
  const stops = planned.filter(({ job }) => !reports.unsent.some(({ stop, isNoShow }) => isNoShow && stop.job === job));
  const changes = useChanges(stops, now);
  const progress = useProgress(
    stops,
    now,
    reports.unsent.map(({ stop }) => stop),
  );
  const { next, later, earlier, last } = progress;
  const lastRider = last?.kind === 'pickup' ? last.request : undefined;

  /** @param {import('./useReports.js').Report} report @param {import('../api/types.js').Outcome} outcome */
  function onStored({ stop, isNoShow }, { undoAt }) {
    if (isNoShow) {
      setSaid({ words: `${riderOf(stop)} was not there`, undoAt });
    } else {
      progress.markStored(stop);
      setSaid({ words: `${STOP_NAMES[stop.kind]} ${riderOf(stop)}`.trim(), undoAt, stop });
    }
  }

  /** @param {DriverStop} stop */
  function reportNoShow(stop) {
    changes.drop(stop.job);
    reports.report(stop, timeOfTap(), true);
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
  const waiting = (lost || reports.held) && reports.unsent.length > 0;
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
          `${count(reports.unsent.length, 'report')} waiting to be sent. This page sends them once it has a connection.`,
        ),
    ),
    h(
      'div',
      { role: 'status' },
      changes.news.length > 0 &&
        h(
          'section',
          { class: 'card changes stack tight' },
          h('h2', null, 'Your route has changed'),
          h(
            'ul',
            { class: 'bullets' },
            changes.news.map((line) => h('li', null, line)),
          ),
          h(Button, { label: 'Got it', icon: 'check', onPress: changes.acknowledge }),
        ),
    ),
    h(Failure, { error: reports.refusal ?? undoing.error }),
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
        h(Button, { label: 'Rider was not there', look: 'large', onPress: () => setAbsent(last) }),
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
          change: changes.badgeOf(next),
          onArrive: () => reports.report(next, timeOfTap()),
          onNoShow: () => setAbsent(next),
        })
      : h('p', { class: 'card nothing', role: 'status' }, 'No more stops. New ones appear here by themselves.'),
    undoAt &&
      reports.unsent.length === 0 &&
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
        later.map((stop) => h('li', { key: keyOf(stop) }, h(StopCard, { stop, change: changes.badgeOf(stop) }))),
      ),
    ],
    absent &&
      h(NoShowDialog, {
        rider: riderOf(absent),
        isSending: reports.unsent.length > 0 && !waiting,
        onReport: () => reportNoShow(absent),
        onClose: () => setAbsent(undefined),
      }),
  );
}
