import { Dialog } from '../../controls/Dialog.js';
import { Note } from '../../controls/Note.js';
import { label } from '../../day/words.js';
import { h, useLayoutEffect, useRef } from '../../preact.js';
import { useOffice } from '../context.js';
import { useLeaving } from './useLeaving.js';

/** What the forms call those values whose keys do not say it. @type {Record<string, string>} */
const NAMES = {
  anchor: 'time',
  rule: 'weekdays',
  starts: 'first day',
  ends: 'last day',
  except: 'skipped days',
  needs: 'spaces',
  from: 'pickup place',
  to: 'destination',
  layouts: 'room',
  others: 'weekly shifts',
};

/** @param {string[]} keys */
const named = (keys) =>
  new Intl.ListFormat('en').format(new Set(keys.map((key) => NAMES[key] ?? label(key).toLowerCase())));

/**
 * The frame of a record's form, which tells of a colleague's change.
 * @param {object} props
 * @param {string} props.title
 * @param {Omit<ReturnType<typeof import('./useEdit.js').useEdit>, 'form'>} props.edit
 * @param {boolean} [props.narrow]
 * @param {() => void} [props.onClose]
 * @param {import('preact').ComponentChildren} [props.children]
 */
export function EditDialog({ title, edit: { action, clash, unsaved, submit }, narrow, onClose, children }) {
  const { dismiss } = useOffice();
  const leaving = useLeaving(!clash && unsaved, onClose ?? dismiss);
  const note = useRef(/** @type {HTMLDivElement | null} */ (null));
  useLayoutEffect(() => void note.current?.scrollIntoView({ block: 'nearest' }), [action.busy]);
  return h(
    Dialog,
    {
      title,
      wide: !narrow,
      confirm: clash ? 'Save again' : 'Save',
      action,
      onConfirm: submit,
      onClose: leaving.onClose,
    },
    children,
    leaving.warning,
    clash &&
      h(
        'div',
        { role: 'alert', ref: note },
        h(
          Note,
          { tone: 'warn' },
          h('b', null, 'Not saved yet. '),
          `Somebody else has just changed ${clash.theirs.length > 0 ? `the ${named(clash.theirs)}` : 'this record'}. `,
          clash.both.length > 0
            ? `If you save again, your ${named(clash.both)} will replace theirs. Go back to keep theirs.`
            : 'The form now has their change and yours. Check it, and save again.',
        ),
      ),
  );
}
