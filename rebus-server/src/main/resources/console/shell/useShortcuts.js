import { useEffect, useRef } from '../preact.js';
import { preference } from './preferences.js';

/**
 * Keys that work anywhere but in a dialog. Escape apart, they rest while the user types, and can be switched off.
 * @param {Record<string, (() => unknown) | false | undefined>} actions by the key, with letters in lower case
 */
export function useShortcuts(actions) {
  const latest = useRef(actions);
  latest.current = actions;
  useEffect(() => {
    /** @param {KeyboardEvent} event */
    function onKeyDown(event) {
      const key = event.key?.length === 1 ? event.key.toLowerCase() : event.key;
      const action = latest.current[key];
      const taken = event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey;
      const typing = /** @type {Element} */ (event.target).closest('input, select, textarea');
      const resting = key !== 'Escape' && (typing || preference('shortcuts') === 'off');
      if (action && !taken && !resting && !document.querySelector('dialog[open]')) {
        event.preventDefault();
        action();
      }
    }
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
}
