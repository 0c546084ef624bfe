import { h } from '../preact.js';
import { Icon } from './Icon.js';

/**
 * A busy button ignores presses but is not disabled, since that would drop the keyboard's focus.
 * @param {object} props
 * @param {string} props.label
 * @param {import('./Icon.js').IconName} [props.icon]
 * @param {string} [props.look] any of primary, danger, quiet, small, large and icon-only
 * @param {string} [props.shortcut]
 * @param {boolean} [props.busy]
 * @param {boolean} [props.disabled]
 * @param {boolean} [props.pressed]
 * @param {boolean} [props.autofocus]
 * @param {() => unknown} [props.onPress] without it, the button submits its form
 */
export function Button({ label, icon, look = '', shortcut, busy, disabled, pressed, autofocus, onPress }) {
  return h(
    'button',
    {
      type: onPress ? 'button' : 'submit',
      class: `button ${look}`,
      disabled,
      autofocus,
      title: shortcut ? `${label} (${shortcut})` : look.includes('icon-only') ? label : undefined,
      'aria-busy': busy || undefined,
      'aria-pressed': pressed,
      'aria-keyshortcuts': shortcut,
      onClick: (/** @type {Event} */ event) => (busy ? event.preventDefault() : onPress?.()),
    },
    icon && h(Icon, { name: icon }),
    h('span', { class: 'button-label' }, label),
  );
}
