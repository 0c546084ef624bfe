import { Failure } from '../controls/Failure.js';
import { Table } from '../controls/Table.js';
import { useAnswer } from '../controls/useAnswer.js';
import { count, label, number } from '../day/words.js';
import { h } from '../preact.js';
import { useDesk } from '../shell/desk.js';
import { Reasons } from './Reasons.js';

const RIVALS = 2;

/** What a trip costs where it is, term by term, beside the next best vehicles. @param {{ trip: import('../day/board.js').Trip }} props */
export function Why({ trip }) {
  const { api } = useDesk();
  const { value, error } = useAnswer(() => api.explain(trip.id), [trip.id, trip.vehicle]);
  if (!value) {
    return error ? h(Failure, { error }) : h('p', { class: 'muted' }, 'Asking every vehicle…');
  }
  const { current, alternatives, refusals } = value;
  const compared = [...(current ? [current] : []), ...alternatives.slice(0, RIVALS)];
  const terms = [
    ...new Set(compared.flatMap(({ cost }) => Object.keys(cost.terms).filter((term) => cost.terms[term] !== 0))),
  ];
  return h(
    'div',
    { class: 'stack tight' },
    h(
      'p',
      { class: 'hint' },
      `What the trip adds to each route. ${count(alternatives.length, 'other vehicle')} could take it.`,
    ),
    compared.length > 0 &&
      h(Table, {
        caption: 'Cost by term',
        head: ['Term', ...compared.map((own) => (own === current ? `${own.vehicle} (now)` : own.vehicle))],
        rows: [
          ...terms.map((term) => [label(term), ...compared.map(({ cost }) => number(cost.terms[term] ?? 0, 1))]),
          ['Total', ...compared.map(({ cost }) => number(cost.total, 1))],
        ],
        numbersFrom: 1,
        total: true,
      }),
    refusals.length > 0 && [h('h3', null, 'Cannot take it'), h(Reasons, { reasons: refusals })],
  );
}
