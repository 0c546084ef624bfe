import { Button } from '../controls/Button.js';
import { Failure } from '../controls/Failure.js';
import { Icon } from '../controls/Icon.js';
import { useAction } from '../controls/useAction.js';
import { sentence } from '../day/messages.js';
import { count, placeName, riderName } from '../day/words.js';
import { h } from '../preact.js';
import { addressOf } from '../shell/address.js';
import { useDesk } from '../shell/desk.js';
import { WillCallDialog } from './WillCallDialog.js';

/** The items of the queue that are no alerts. */
export function Backlog() {
  const { api, board, backlog, mayChange, show } = useDesk();
  const { willCalls, refusals } = backlog;
  const action = useAction();
  const { riders, drivers } = board.calls;
  const toTell = [
    riders.length > 0 && count(riders.length, 'rider'),
    drivers.size > 0 && count(drivers.size, 'driver'),
  ].filter(Boolean);

  /** @param {string} look @param {import('../controls/Icon.js').IconName} icon @param {import('preact').ComponentChildren[]} content */
  const item = (look, icon, ...content) =>
    h('li', { key: look, class: `alert ${look}` }, h(Icon, { name: icon }), h('div', null, ...content));

  /** @param {import('../api/types.js').WillCall} willCall */
  const waiting = (willCall) =>
    h(
      'li',
      { key: willCall.id },
      h(
        'p',
        null,
        h('strong', null, riderName(willCall)),
        h('span', { class: 'muted' }, `At ${placeName(willCall.from)}`),
      ),
      mayChange &&
        h(Button, { label: 'Has rung…', look: 'small', onPress: () => show(h(WillCallDialog, { willCall })) }),
    );

  return [
    refusals.length > 0 &&
      item(
        'soon refusals',
        'alert',
        h('strong', null, `${count(refusals.length, 'change')} of the records did not reach this day`),
        refusals.map((refusal) =>
          h('p', { class: 'muted' }, h('b', null, `${refusal.name}: `), sentence({ ...refusal, job: refusal.id })),
        ),
        mayChange &&
          h(
            'div',
            { class: 'cluster' },
            h(Button, {
              label: 'Try again',
              look: 'small',
              busy: action.busy,
              onPress: () => action.run(api.retryRefusals),
            }),
          ),
        h(Failure, { error: action.error }),
      ),
    toTell.length > 0 &&
      item(
        'soon',
        'phone',
        h('a', { class: 'link', href: addressOf(board.name, 'calls') }, `${toTell.join(' and ')} to tell of changes`),
      ),
    willCalls.length > 0 &&
      item(
        'will-calls',
        'clock',
        h(
          'details',
          { open: true },
          h('summary', null, `${count(willCalls.length, 'will-call')} waiting`),
          h('ul', null, willCalls.map(waiting)),
        ),
      ),
  ];
}
