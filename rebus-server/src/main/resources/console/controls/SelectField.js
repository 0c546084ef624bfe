import { h } from '../preact.js';
import { Field } from './Field.js';
import { Select } from './Select.js';

/**
 * @param {import('./Field.js').Caption & { value: string, choices: string[][], onInput: (value: string) => void }} props
 *   each choice is a value and its words
 */
export function SelectField({ value, choices, onInput, ...caption }) {
  return h(Field, { ...caption, control: (wiring) => h(Select, { value, choices, onInput, wiring }) });
}
