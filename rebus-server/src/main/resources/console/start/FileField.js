import { Field } from '../controls/Field.js';
import { h } from '../preact.js';

/** A file's name without its ending. @param {File} file */
export const stem = (file) => file.name.replace(/\.[^.]*$/, '');

/** @param {import('../controls/Field.js').Caption & { onPick: (file: File | undefined) => void }} props */
export function FileField({ onPick, ...caption }) {
  return h(Field, {
    ...caption,
    control: (wiring) =>
      h('input', { ...wiring, type: 'file', onChange: (event) => onPick(event.currentTarget.files?.[0]) }),
  });
}
