import { NOTABLY_LATE } from '../day/board.js';
import { h } from '../preact.js';
import { MARKS, TRACK } from './shapes.js';

const LEAST_WIDTH_FOR_WORDS = 64;

/**
 * @param {{ visit: import('../day/board.js').Visit, index: number, scale: import('./scale.js').Scale,
 *   selected: boolean }} props
 */
export function StopMark({ visit, index, scale, selected }) {
  const { kind, trip } = visit;
  const left = scale.x(visit.begin);
  if (kind === 'break') {
    const width = Math.max(3, scale.x(visit.depart) - left);
    return h(
      'g',
      { class: visit.breakdown ? 'pause breakdown' : 'pause', 'data-visit': index },
      h('rect', { x: left, y: TRACK - 8, width, height: 16, rx: 3 }),
      width > LEAST_WIDTH_FOR_WORDS &&
        h('text', { x: left + 6, y: TRACK + 4 }, visit.breakdown ? 'Breakdown' : 'Break'),
    );
  }
  const place = `translate(${left} ${TRACK})`;
  if (kind === 'start' || kind === 'end') {
    return h('path', { class: 'depot', transform: place, d: MARKS.depot, 'data-visit': index });
  }
  const late = visit.late >= NOTABLY_LATE;
  const shrunk = scale.zoom < 1.5 && !selected ? ' scale(.7)' : '';
  return h(
    'g',
    {
      class: `stop ${kind}${visit.done ? ' done' : ''}${visit.estimated ? ' estimated' : ''}${late ? ' late' : visit.doubt && ' shaky'}${trip?.movable ? ' movable' : ''}`,
      transform: place + shrunk,
      'data-visit': index,
      'data-job': trip?.id,
    },
    h('rect', { class: 'reach', x: -8, y: -TRACK, width: 16, height: 30 }),
    selected && h('circle', { class: 'halo', r: 10.5 }),
    !late && visit.doubt && h('circle', { class: 'doubt', r: 8.5 }),
    h('path', { class: 'mark', d: late ? MARKS.late : MARKS[kind] }),
    late && h('path', { class: 'exclamation', d: MARKS.exclamation }),
    trip?.pinned && kind === 'pickup' && h('path', { class: 'pin', d: MARKS.pin }),
  );
}
