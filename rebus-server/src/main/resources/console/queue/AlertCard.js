import { Button } from '../controls/Button.js';
import { Failure } from '../controls/Failure.js';
import { Icon } from '../controls/Icon.js';
import { useAction } from '../controls/useAction.js';
import { clock, seconds } from '../day/time.js';
import { attribute, label, sentence } from '../day/words.js';
import { h } from '../preact.js';
import { addressOf } from '../shell/address.js';
import { useDesk } from '../shell/desk.js';
import { ReplanDialog } from '../shell/ReplanDialog.js';
import { MoveDialog } from '../trip/MoveDialog.js';

/** @type {Record<string, string>} */
const KINDS = {
  dropped: 'Lost its vehicle',
  rescue: 'Stranded',
  overdue: 'No report',
  'plugin-gone': 'Plugin missing',
};
/** @param {string} kind */
export const kindName = (kind) => KINDS[kind] ?? label(kind);

const URGENCIES = { now: 'Urgent', soon: 'Soon', notice: 'Notice' };

/** One alert, with its reason and the action that would help. @param {{ alert: import('../api/types.js').Alert }} props */
export function AlertCard({ alert }) {
  const { api, board, selection, select, show, book, mayChange } = useDesk();
  const action = useAction();
  const trip = board.trips.get(alert.job ?? '');
  const subject = trip ? { job: trip.id } : { vehicle: alert.vehicle };
  const phone = attribute(trip?.request, 'phone');

  /** @param {string} words @param {() => unknown} onPress */
  const button = (words, onPress) => h(Button, { label: words, look: 'small', busy: action.busy, onPress });
  const move =
    trip?.movable && button(trip.lane ? 'Move…' : 'Find a vehicle…', () => show(h(MoveDialog, { job: trip.id })));
  /** @type {Record<string, import('preact').ComponentChildren>} */
  const remedies = {
    move,
    replan: [button('Replan…', () => show(h(ReplanDialog, null))), move],
    'offer-other-time': [trip && button('Offer another time…', () => book(trip)), move],
    'call-rider':
      trip && alert.kind === 'found-room'
        ? button('Rider is told', () => action.run(() => api.acknowledge(trip.id)))
        : move,
    'call-driver': button('Show the stops', () => select({ vehicle: alert.vehicle })),
    'restore-plugin': button('Open Goals', () => (location.hash = addressOf(board.name, 'goals'))),
  };
  const advice = {
    'call-rider': phone ? `Call the rider on ${phone}.` : 'Call the rider.',
    'call-driver': 'Call the driver.',
    'restore-plugin': 'Put its jar back, and reload the plugins.',
  }[alert.action];

  const trifling = alert.kind === 'late' && alert.urgency === 'notice';
  const title = [kindName(alert.kind), trip?.name, alert.vehicle && (trip ? trip.vehicle : alert.vehicle)]
    .filter(Boolean)
    .join(' · ');
  return h(
    'li',
    { class: `alert ${alert.urgency}${trip && trip.id === selection.job ? ' selected' : ''}` },
    h(Icon, { name: alert.urgency === 'notice' ? 'info' : 'alert' }),
    h(
      'div',
      null,
      h(
        'div',
        { class: 'alert-head' },
        h('button', { type: 'button', class: 'link', onClick: () => select(subject) }, title),
        h(
          'span',
          { class: 'alert-when' },
          `${URGENCIES[alert.urgency]} · `,
          h('time', null, clock(seconds(alert.time))),
        ),
      ),
      h('p', { class: 'muted' }, sentence(alert, board), ' ', !trifling && h('b', null, advice)),
      mayChange && h('div', { class: 'cluster' }, remedies[alert.action]),
      h(Failure, { error: action.error }),
    ),
  );
}
