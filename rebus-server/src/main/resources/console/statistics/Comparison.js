import { Table } from '../controls/Table.js';
import { distanceUnit, inUnit } from '../day/display.js';
import { figure, signed } from '../day/words.js';
import { h } from '../preact.js';
import { useDesk } from '../shell/desk.js';

/** @import { Standing } from '../api/types.js' */

/** @param {{ label: string, unit: string }} entry */
export const figureName = ({ label, unit }) => [
  label,
  unit && h('span', { class: 'hint' }, ` ${unit === 'km' ? distanceUnit() : unit}`),
];

/** A figure in the unit that its name shows. @param {{ unit: string }} entry @param {number} value */
export const figureValue = ({ unit }, value) => (unit === 'km' ? inUnit(value) : value);

/**
 * Two plans' figures side by side. Their costs compare only if the weights are the same.
 * @param {{ names: string[], sides: Standing[], only?: string[], withCost?: boolean }} props
 */
export function Comparison({ names, sides, only, withCost }) {
  const { legend } = useDesk().board.statistics;
  /** @param {import('preact').ComponentChildren} heading @param {(side: Standing) => number} valueOf */
  function row(heading, valueOf) {
    const [first, second] = sides.map(valueOf);
    const change = signed(second - first);
    return [
      heading,
      figure(first),
      figure(second),
      change === '0' ? h('span', { class: 'muted' }, '–') : h('b', null, change),
    ];
  }
  return h(Table, {
    caption: names.join(' beside '),
    head: ['', ...names, 'Change'],
    numbersFrom: 1,
    rows: [
      ...(withCost ? [row('Cost', (side) => side.cost.total)] : []),
      row('Unserved', (side) => side.unserved),
      ...legend
        .filter(({ key }) => (only?.includes(key) ?? true) && sides.every((side) => key in side.statistics))
        .map((entry) => row(figureName(entry), (side) => figureValue(entry, side.statistics[entry.key] ?? 0))),
    ],
  });
}
