import { Dialog } from '../controls/Dialog.js';
import { Note } from '../controls/Note.js';
import { useAction } from '../controls/useAction.js';
import { count } from '../day/words.js';
import { h, useState } from '../preact.js';
import { Comparison } from '../statistics/Comparison.js';
import { addressOf } from './address.js';
import { Changes } from './Changes.js';
import { useDesk } from './desk.js';

const HEADLINES = ['km', 'vehicleHours', 'onTimePickups'];

/** @param {{ title?: string }} props */
export function ReplanDialog({ title = 'Replan the day' }) {
  const { api, board, dismiss } = useDesk();
  const action = useAction();
  const [result, setResult] = useState(/** @type {import('../api/types.js').Replanned | undefined} */ (undefined));
  const replan = () => action.run(async () => setResult(await api.replan()));

  if (!result) {
    return h(
      Dialog,
      {
        title,
        confirm: action.busy ? 'Replanning…' : 'Replan',
        onConfirm: replan,
        onClose: dismiss,
        action,
        eager: true,
      },
      h(
        'p',
        null,
        board.handout.published
          ? 'The plan is published, so a rider is moved only to mend lateness or to serve someone.'
          : 'Looks for a better plan and tries the unserved trips again.',
        ' Promises are kept. What is under way, pinned or about to happen stays as it is.',
      ),
    );
  }
  const { moved, before, after } = result;
  return h(
    Dialog,
    { key: 'result', title: 'The day is replanned', onClose: dismiss, eager: true },
    h(
      Note,
      { tone: 'good' },
      moved.length > 0 ? `${count(moved.length, 'trip')} changed vehicle.` : 'No trip changed vehicle.',
    ),
    h(Comparison, { names: ['Before', 'After'], sides: [before, after], only: HEADLINES, withCost: true }),
    board.handout.notices.length > 0 &&
      h(
        Note,
        { tone: 'warn' },
        h('a', { href: addressOf(board.name, 'calls'), onClick: dismiss }, 'See who must be told'),
      ),
    moved.length > 0 && h(Changes, { moved }),
  );
}
