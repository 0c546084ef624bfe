import { h, useId, useLayoutEffect, useRef } from '../preact.js';
import { Button } from './Button.js';
import { Failure } from './Failure.js';

/**
 * A modal form. The browser keeps the focus inside it, and gives it back afterwards.
 * @param {object} props
 * @param {string} props.title
 * @param {() => void} props.onClose
 * @param {string} [props.confirm] the words on the button that submits; without them the dialog only informs
 * @param {() => unknown} [props.onConfirm]
 * @param {boolean} [props.danger]
 * @param {boolean} [props.disabled]
 * @param {boolean} [props.wide]
 * @param {boolean} [props.eager] whether the focus starts on the last button
 * @param {import('./useAction.js').Action} [props.action]
 * @param {import('preact').ComponentChildren} [props.children]
 */
export function Dialog({ title, onClose, confirm, onConfirm, danger, disabled, wide, eager, action, children }) {
  const element = useRef(/** @type {HTMLDialogElement | null} */ (null));
  const id = useId();
  useLayoutEffect(() => {
    const dialog = element.current;
    dialog?.showModal();
    // A body that scrolls would take the focus from its first field.
    dialog?.querySelector('.dialog-body:focus')?.querySelector('input')?.focus();
    return () => dialog?.close();
  }, []);

  /** @param {Event} event */
  function submit(event) {
    event.preventDefault();
    if (!action?.busy && !disabled) {
      onConfirm?.();
    }
  }

  /** Enter submits from a list as it does from a text field. @param {KeyboardEvent} event */
  function onKeyDown(event) {
    if (event.key === 'Enter' && event.target instanceof HTMLSelectElement) {
      submit(event);
    }
  }

  return h(
    'dialog',
    { ref: element, class: wide ? 'dialog wide' : 'dialog', 'aria-labelledby': id, onCancel: onClose },
    h(
      'form',
      { onSubmit: submit, onKeyDown, noValidate: true },
      h('h2', { id }, title),
      h('div', { class: 'dialog-body stack' }, children, h(Failure, { error: action?.error })),
      h(
        'div',
        { class: 'dialog-buttons' },
        h(Button, { label: confirm ? 'Back' : 'Close', autofocus: eager && !confirm, onPress: onClose }),
        confirm &&
          h(Button, {
            label: confirm,
            look: danger ? 'danger' : 'primary',
            busy: action?.busy,
            disabled,
            autofocus: eager,
          }),
      ),
    ),
  );
}
