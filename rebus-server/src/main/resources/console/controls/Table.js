import { h } from '../preact.js';

/**
 * @param {object} props
 * @param {string} props.caption read out, not shown
 * @param {string[]} props.head
 * @param {import('preact').ComponentChildren[][]} props.rows the first cell of each is its heading
 * @param {number} [props.numbersFrom] the first column that is set to the right
 * @param {boolean} [props.total] whether the last row sums up the others
 */
export function Table({ caption, head, rows, numbersFrom = Infinity, total }) {
  /** @param {number} column */
  const look = (column) => (column >= numbersFrom ? 'number' : undefined);
  return h(
    'table',
    { class: total ? 'table with-total' : 'table' },
    h('caption', { class: 'unseen' }, caption),
    h(
      'thead',
      null,
      h(
        'tr',
        null,
        head.map((words, column) => h(words ? 'th' : 'td', { class: look(column) }, words)),
      ),
    ),
    h(
      'tbody',
      null,
      rows.map((cells) =>
        h(
          'tr',
          null,
          cells.map((cell, column) =>
            column === 0 ? h('th', { scope: 'row' }, cell) : h('td', { class: look(column) }, cell),
          ),
        ),
      ),
    ),
  );
}
