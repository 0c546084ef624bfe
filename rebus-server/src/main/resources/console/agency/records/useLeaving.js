import { Note } from '../../controls/Note.js';
import { h, useState } from '../../preact.js';

/** @param {Element | null} element */
function reveal(element) {
  element?.scrollIntoView({ block: 'nearest' });
}

/**
 * Lets a dialog with unsaved work close only when it is asked twice.
 * @param {unknown} work what is typed, or nothing if nothing would be lost
 * @param {() => void} close
 */
export function useLeaving(work, close) {
  const [warnedOf, setWarnedOf] = useState('');
  const now = work ? JSON.stringify(work) : '';
  return {
    /** @param {Event} [escape] */
    onClose(escape) {
      if (!now || now === warnedOf || escape?.cancelable === false) {
        return close();
      }
      escape?.preventDefault();
      setWarnedOf(now);
    },
    warning:
      now !== '' &&
      now === warnedOf &&
      h(
        'div',
        { role: 'alert', ref: reveal },
        h(Note, { tone: 'warn' }, 'Nothing is saved yet. Go back once more to discard it.'),
      ),
  };
}
