import { h, useId } from '../preact.js';

/**
 * @typedef {{ id: string, 'aria-describedby'?: string, 'aria-invalid'?: boolean }} Wiring
 * @typedef {{ label: string, hint?: string, error?: string }} Caption
 */

/**
 * Ties a label, and a hint or an error, to any control.
 * @param {Caption & { control: (wiring: Wiring) => import('preact').ComponentChildren }} props
 */
export function Field({ label, hint, error, control }) {
  const id = useId();
  const note = error || hint ? `${id}-note` : undefined;
  return h(
    'div',
    { class: 'field' },
    h('label', { for: id }, label),
    control({ id, 'aria-describedby': note, 'aria-invalid': error ? true : undefined }),
    error
      ? h('p', { id: note, class: 'field-error', role: 'alert' }, error)
      : hint && h('p', { id: note, class: 'hint' }, hint),
  );
}
