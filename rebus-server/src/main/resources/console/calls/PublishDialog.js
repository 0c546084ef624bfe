import { Button } from '../controls/Button.js';
import { Dialog } from '../controls/Dialog.js';
import { Note } from '../controls/Note.js';
import { useAction } from '../controls/useAction.js';
import { count } from '../day/words.js';
import { h } from '../preact.js';
import { useDesk } from '../shell/desk.js';

/** @param {{ onPrint?: () => void }} props with `onPrint`, it stands between the user and the printer */
export function PublishDialog({ onPrint }) {
  const { api, board, dismiss, report } = useDesk();
  const action = useAction();
  const { planned = 0, unserved = 0 } = board.statistics.trips;

  const publish = () =>
    action.run(async () => {
      const outcome = await api.publish();
      report('The plan is published', { ...outcome, undoAt: outcome.revision });
      onPrint?.();
    });

  function printDraft() {
    dismiss();
    onPrint?.();
  }

  return h(
    Dialog,
    {
      title: 'Publish the plan?',
      confirm: onPrint ? 'Publish and print' : 'Publish',
      action,
      eager: true,
      onConfirm: publish,
      onClose: dismiss,
    },
    h('p', null, 'Do this when you hand out the sheets and ring the riders.'),
    h(
      'ul',
      { class: 'bullets' },
      h('li', null, `${count(planned, 'trip')} will have a promised pickup window.`),
      h('li', null, 'Replanning will move a rider only to mend lateness or to serve someone.'),
      h('li', null, 'Calls will list whom to tell of any later change.'),
    ),
    unserved > 0 &&
      h(Note, { tone: 'warn' }, `No vehicle has room for ${count(unserved, 'trip')}. Calls will list those too.`),
    onPrint &&
      h('div', { class: 'cluster' }, h(Button, { label: 'Only print a draft', icon: 'sheet', onPress: printDraft })),
  );
}
