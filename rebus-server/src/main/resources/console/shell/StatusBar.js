import { Badge } from '../controls/Badge.js';
import { Icon } from '../controls/Icon.js';
import { tripCount } from '../day/board.js';
import { clockChangeIn } from '../day/time.js';
import { figure, number } from '../day/words.js';
import { h } from '../preact.js';
import { useDesk } from './desk.js';

/** @param {import('../api/types.js').Handout} handout @returns {Parameters<typeof Badge>[0]} */
const stageOf = ({ published, closed }) =>
  closed
    ? { text: 'Closed', icon: 'lock' }
    : published
      ? { text: 'Published', tone: 'good', icon: 'check' }
      : { text: 'Draft' };

/** @param {{ lost: boolean, children?: import('preact').ComponentChildren }} props */
export function StatusBar({ lost, children }) {
  const { board, me } = useDesk();
  const { trips, byTaxi, planned } = board.statistics;
  const clockChange = clockChangeIn(board.span);
  const figures = [
    [number(tripCount(board)), 'trips'],
    [number(trips.completed ?? 0), 'completed'],
    [number(trips.aboard ?? 0), 'aboard'],
    [number(byTaxi), 'by taxi'],
    [number(trips.unserved ?? 0), 'unserved'],
    [`${figure(planned.onTimePickups ?? 100)}%`, 'of pickups on time'],
    ...(board.traffic.factor === 1 ? [] : [[`${number(board.traffic.factor * 100)}%`, 'of normal travel time']]),
  ];
  return h(
    'footer',
    { class: 'status-bar' },
    h(
      'ul',
      null,
      h('li', null, h(Badge, stageOf(board.handout))),
      figures.map(([value, words]) => h('li', null, h('b', { class: 'number' }, value), ` ${words}`)),
      clockChange && h('li', null, clockChange),
    ),
    h(
      'p',
      { class: lost ? 'pulse lost' : 'pulse' },
      [me.label, me.role === 'viewer' && 'View only'].filter(Boolean).join(' · '),
      h(Icon, { name: lost ? 'alert' : 'check' }),
      lost ? 'Offline' : 'Live',
    ),
    children,
  );
}
