import { Dialog } from '../controls/Dialog.js';
import { useAction } from '../controls/useAction.js';
import { h } from '../preact.js';
import { useDesk } from './desk.js';

/**
 * A dialog that gives one command and reports what came of it.
 * @param {object} props
 * @param {string} props.title
 * @param {string} props.confirm
 * @param {string} props.done what to say afterwards, with no full stop
 * @param {() => Promise<unknown> | false} props.command false if the form has faults
 * @param {boolean} [props.danger]
 * @param {import('preact').ComponentChildren} [props.children]
 */
export function CommandDialog({ command, done, children, ...frame }) {
  const { dismiss, report } = useDesk();
  const action = useAction();
  const onConfirm = () =>
    action.run(async () => {
      const given = command();
      if (given) {
        report(done, /** @type {import('../api/types.js').Outcome} */ (await given));
      }
    });
  return h(Dialog, { ...frame, action, onConfirm, onClose: dismiss }, children);
}
