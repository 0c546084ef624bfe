import { h } from '../preact.js';
import { Field } from './Field.js';

/**
 * @param {import('./Field.js').Caption & { value: string, onInput: (value: string) => void,
 *   input?: import('preact').InputHTMLAttributes<HTMLInputElement> }} props
 */
export function TextField({ value, onInput, input, ...caption }) {
  return h(Field, {
    ...caption,
    control: (wiring) =>
      h('input', {
        ...wiring,
        autocomplete: 'off',
        spellcheck: false,
        .../** @type {object} */ (input),
        value,
        onInput: (event) => onInput(event.currentTarget.value),
      }),
  });
}
