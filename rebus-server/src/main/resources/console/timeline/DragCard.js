import { h } from '../preact.js';
import { MovePreview } from '../trip/MovePreview.js';
import { usePreview } from '../trip/usePreview.js';

const WIDTH = 320;
const GAP = 20;

/** Follows the pointer, and says what a drop would do. @param {{ drag: import('./useDrag.js').Drag }} props */
export function DragCard({ drag: { trip, vehicle, x, y } }) {
  const preview = usePreview(trip.id, vehicle);
  const upright = y < innerHeight * 0.6 ? { top: `${y + GAP}px` } : { bottom: `${innerHeight - y + GAP}px` };
  return h(
    'div',
    {
      class: 'drag-card stack',
      style: { ...upright, left: `${Math.min(x + GAP, innerWidth - WIDTH)}px`, width: `${WIDTH}px` },
    },
    h('b', null, vehicle === undefined ? trip.name : `${trip.name} to ${vehicle}`),
    vehicle === undefined
      ? h('p', { class: 'muted' }, 'Hold it over another vehicle.')
      : h(MovePreview, { trip, preview, brief: true }),
  );
}
