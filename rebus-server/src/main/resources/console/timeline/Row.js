import { Icon } from '../controls/Icon.js';
import { h, useMemo } from '../preact.js';
import { ROW_HEIGHT } from './scale.js';
import { offDuty, outlines } from './shapes.js';
import { StopMark } from './StopMark.js';

/**
 * One vehicle's day.
 * @param {object} props
 * @param {import('../day/board.js').Lane} props.lane
 * @param {number} props.position
 * @param {import('./scale.js').Scale} props.scale
 * @param {boolean} props.selected
 * @param {boolean} props.target whether a trip is being held over it
 * @param {import('../day/board.js').Trip} [props.trip] the selected trip, if it is this vehicle's
 */
export function Row({ lane, position, scale, selected, target, trip }) {
  const drawing = useMemo(() => {
    /** @param {string} look @param {number} from @param {number} to */
    const band = (look, from, to) =>
      h('rect', {
        class: look,
        x: scale.x(from),

        width: Math.max(0, scale.x(to) - scale.x(from)),
        height: ROW_HEIGHT - 1,
      });
    return h(
      'svg',
      { width: scale.width, height: ROW_HEIGHT - 1, 'aria-hidden': true },
      offDuty(lane, scale).map(([from, to]) => band('off-duty', from, to)),
      trip?.pickup && trip.dropoff && band('ride', trip.pickup.begin, trip.dropoff.depart),
      Object.entries(outlines(lane, scale)).map(([look, d]) => d && h('path', { class: look, d })),
      lane.visits.map((visit, index) =>
        h(StopMark, { visit, index, scale, selected: Boolean(trip) && visit.trip === trip }),
      ),
    );
  }, [lane, scale, trip]);

  return h(
    'div',
    {
      class: `row${selected ? ' selected' : ''}${target ? ' target' : ''}`,
      style: { top: `${position * ROW_HEIGHT}px` },
      'data-vehicle': lane.id,
    },
    h(
      'div',
      { class: 'row-label', title: `${lane.id}: ${lane.state}` },
      h('span', { class: lane.withdrawn ? 'row-name withdrawn' : 'row-name' }, lane.id),
      lane.brokenDown ? h(Icon, { name: 'wrench' }) : lane.late && h(Icon, { name: 'alert' }),
      h('span', { class: 'row-count' }, lane.trips.length || ''),
    ),
    drawing,
  );
}
