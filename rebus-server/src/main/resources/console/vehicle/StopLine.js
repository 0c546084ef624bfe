import { Badge } from '../controls/Badge.js';
import { Button } from '../controls/Button.js';
import { Icon } from '../controls/Icon.js';
import { visitName } from '../day/board.js';
import { clock, durationText } from '../day/time.js';
import { placeName, STOP_NAMES } from '../day/words.js';
import { h } from '../preact.js';
import { CommandDialog } from '../shell/CommandDialog.js';
import { useDesk } from '../shell/desk.js';
import { TripLink } from '../trip/TripLink.js';
import { ArrivalDialog } from './ArrivalDialog.js';

/**
 * What the time of a stop that lies behind rests on.
 * @param {import('../day/board.js').Visit} visit
 * @returns {Parameters<typeof Badge>[0]}
 */
const evidenceOf = ({ done, estimated }) =>
  done && !estimated
    ? { text: 'Reported', tone: 'good', icon: 'check' }
    : { text: done ? 'Done, time estimated' : 'No report' };

/** @param {{ lane: import('../day/board.js').Lane, visit: import('../day/board.js').Visit }} props */
export function StopLine({ lane, visit }) {
  const { api, now, show, mayChange } = useDesk();
  const { kind, trip, job = '' } = visit;
  const look = 'quiet small icon-only';
  const title = visit.breakdown
    ? `Put ${lane.id} back in service`
    : `${visit.begin <= now ? 'End' : 'Remove'} this break`;

  const endBreak = () =>
    show(
      h(
        CommandDialog,
        {
          title: `${title}?`,
          confirm: 'Yes',
          done: `${lane.id} can take trips again`,
          command: () => api.withdrawBreak(lane.id, job),
        },
        h('p', null, `The time until ${clock(visit.depart)} becomes free for trips.`),
      ),
    );

  return h(
    'li',
    null,
    h('time', null, clock(visit.begin)),
    h(
      'span',
      { class: `stop-number ${kind}` },
      trip ? visit.number : h(Icon, { name: visit.breakdown ? 'wrench' : kind }),
    ),
    h(
      'div',
      null,
      trip ? [`${STOP_NAMES[kind]} `, h(TripLink, { trip, kind })] : visitName(visit),
      visit.late > 0 && [' ', h(Badge, { text: `${durationText(visit.late)} late`, tone: 'bad' })],
      !visit.late && visit.doubt && [' ', h(Badge, { text: visit.doubt, tone: 'warn' })],
      (visit.done || visit.past) && [' ', h(Badge, evidenceOf(visit))],
      h('p', { class: 'hint' }, kind === 'break' ? `Until ${clock(visit.depart)}` : placeName(visit.place)),
    ),
    mayChange &&
      kind === 'break' &&
      visit.depart > now &&
      h(Button, { label: title, icon: 'close', look, onPress: endBreak }),
    mayChange &&
      kind !== 'break' &&
      h(Button, {
        label: `${visit.done && !visit.estimated ? 'Correct the time' : 'Report arrival'}: ${visitName(visit)}`,
        icon: 'clock',
        look,
        onPress: () => show(h(ArrivalDialog, { vehicle: lane.id, visit })),
      }),
  );
}
