import { h } from '../preact.js';

/** @param {{ label: string, checked: boolean, disabled?: boolean, onInput: (checked: boolean) => void }} props */
export function Checkbox({ label, checked, disabled, onInput }) {
  return h(
    'label',
    { class: 'checkbox' },
    h('input', { type: 'checkbox', checked, disabled, onChange: (event) => onInput(event.currentTarget.checked) }),
    label,
  );
}
