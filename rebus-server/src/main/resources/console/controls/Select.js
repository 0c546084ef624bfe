import { h } from '../preact.js';

/**
 * @param {object} props
 * @param {string} props.value
 * @param {string[][]} props.choices each a value and its words
 * @param {(value: string) => void} props.onInput
 * @param {object} props.wiring attributes that give it a name
 */
export function Select({ value, choices, onInput, wiring }) {
  /** @param {Event} event */
  const onChange = (event) => onInput(/** @type {HTMLSelectElement} */ (event.target).value);
  return h(
    'select',
    { ...wiring, value, onChange },
    choices.map(([own, words]) => h('option', { key: own, value: own }, words)),
  );
}
