import { Button } from '../controls/Button.js';
import { Failure } from '../controls/Failure.js';
import { useAction } from '../controls/useAction.js';
import { windowText } from '../day/time.js';
import { riderName } from '../day/words.js';
import { CommandsDialog } from '../history/CommandsDialog.js';
import { h } from '../preact.js';
import { addressOf } from '../shell/address.js';
import { CommandDialog } from '../shell/CommandDialog.js';
import { useDesk } from '../shell/desk.js';
import { ReplanDialog } from '../shell/ReplanDialog.js';
import { CallOffDialog } from '../trip/CallOffDialog.js';
import { MoveDialog } from '../trip/MoveDialog.js';

/** @import { Alert, Order } from '../api/types.js' */

/** The buttons for what would help with an alert, or with several of one cause. @param {{ alerts: Alert[] }} props */
export function Remedies({ alerts }) {
  const { api, board, select, show, book, report } = useDesk();
  const action = useAction();
  const [alert] = alerts;
  const { request } = alert;
  const trip = alerts.length === 1 ? board.trips.get(alert.job ?? '') : undefined;
  const jobs = new Set(alerts.flatMap(({ job, kind }) => (kind === 'doubtful' && job) || []));

  /** @param {string} words @param {() => unknown} onPress */
  const button = (words, onPress) => h(Button, { label: words, look: 'small', busy: action.busy, onPress });
  /** @param {string} words @param {() => Promise<unknown>} work */
  const command = (words, work) => button(words, () => action.run(work));

  /** @param {Order} order */
  async function bookAgain(order) {
    const booked = await (board.trips.has(order.id) ? api.changeRequest(order) : api.book(order, 0));
    await api.acknowledgeLoss(alert.id);
    report(
      `${riderName(order)} ${booked.trip.promised ? `is promised ${windowText(booked.trip.promised)}` : 'has no vehicle'}`,
    );
    select({ job: order.id });
  }

  const clearAll = () =>
    show(
      h(
        CommandDialog,
        {
          title: 'Clear all these alerts?',
          confirm: 'Clear all',
          done: 'The alerts are cleared',
          danger: true,
          command: () => api.acknowledgeLoss(alert.id),
        },
        h('p', null, 'They are the only record of the lost commands. Enter those again first.'),
      ),
    );

  const move =
    trip?.movable && button(trip.lane ? 'Move…' : 'Find a vehicle…', () => show(h(MoveDialog, { job: trip.id })));
  const replan = button('Replan…', () => show(h(ReplanDialog, null)));
  const stops = alert.vehicle && button('Show the stops', () => select({ vehicle: alert.vehicle }));
  /** @type {Record<string, import('preact').ComponentChildren>} */
  const ofAny = {
    replan: [replan, move],
    'call-driver': stops,
    'restore-plugin': button('Open Goals', () => (location.hash = addressOf(board.name, 'goals'))),
    'check-report': [
      button('Undo…', () => show(h(CommandsDialog, { job: alert.job, vehicle: alert.vehicle }))),
      command('Dealt with', () => Promise.all([...jobs].map(api.acknowledge))),
    ],
    'enter-again': [
      request && command('Book it again', () => bookAgain(request)),
      alerts.length > 1 ? button('Clear all…', clearAll) : command('Dealt with', () => api.acknowledgeLoss(alert.id)),
    ],
  };
  const acknowledge = () => api.acknowledge(trip?.id ?? '');
  const cancel = trip && button('Cancel it…', () => show(h(CallOffDialog, { trip })));
  /** @type {Record<string, import('preact').ComponentChildren>} */
  const afterCall = {
    'found-room': command('Rider is told', acknowledge),
    'linked-leg': [cancel, command('Keep it', acknowledge)],
    'double-booked': [trip?.movable && button('Change…', () => book(trip)), cancel],
  };
  /** @type {Record<string, import('preact').ComponentChildren>} */
  const ofOneTrip = {
    move,
    'offer-other-time': [button('Offer another time…', () => book(trip)), move],
    'call-rider': afterCall[alert.kind] ?? move,
  };
  return [
    h('div', { class: 'cluster' }, ofAny[alert.action] ?? (trip ? ofOneTrip[alert.action] : [replan, stops])),
    h(Failure, { error: action.error }),
  ];
}
