import { h } from '../preact.js';
import { Field } from './Field.js';

/**
 * @param {import('./Field.js').Caption & { value: string, choices: string[][], onInput: (value: string) => void }} props
 *   each choice is a value and its words
 */
export function SelectField({ value, choices, onInput, ...caption }) {
  return h(Field, {
    ...caption,
    control: (wiring) =>
      h(
        'select',
        {
          ...wiring,
          value,
          onChange: (/** @type {Event} */ event) => onInput(/** @type {HTMLSelectElement} */ (event.target).value),
        },
        choices.map(([own, words]) => h('option', { value: own }, words)),
      ),
  });
}
