import { visitText } from '../day/board.js';
import { count } from '../day/words.js';
import { h, useEffect, useMemo, useState } from '../preact.js';
import { useDesk } from '../shell/desk.js';
import { useShortcuts } from '../shell/useShortcuts.js';
import { MoveDialog } from '../trip/MoveDialog.js';
import { afterKey } from './arrows.js';
import { Axis } from './Axis.js';
import { DragCard } from './DragCard.js';
import { filtered, NO_FILTER } from './filters.js';
import { Legend } from './Legend.js';
import { Row } from './Row.js';
import { ROW_HEIGHT } from './scale.js';
import { placed, SlowColumns } from './SlowHours.js';
import { Toolbar } from './Toolbar.js';
import { useDrag, vehicleAt } from './useDrag.js';
import { useViewport } from './useViewport.js';

const NAME = 'Timeline. Up and down choose a vehicle, left and right a stop. Enter goes to its details.';

/** A row for each vehicle. Only the rows in sight are drawn. */
export function Timeline() {
  const { board, now, selection, lane, trip, select, show, mayChange } = useDesk();
  const [filter, setFilter] = useState(NO_FILTER);
  const lanes = useMemo(() => filtered([...board.lanes.values()], filter, now), [board, filter, now]);
  const viewport = useViewport(board.span, now);
  const { scale, firstRow } = viewport;
  const { drag, grab } = useDrag(viewport.scroller, ({ id }, vehicle) => show(h(MoveDialog, { job: id, vehicle })));
  const visit = selection.kind === 'dropoff' ? trip?.dropoff : trip?.pickup;

  useShortcuts({
    n: viewport.showNow,
    '+': () => viewport.zoomBy(1),
    '=': () => viewport.zoomBy(1),
    '-': () => viewport.zoomBy(-1),
  });

  useEffect(() => {
    if (lane && lanes.includes(lane)) {
      viewport.reveal(lanes.indexOf(lane), visit?.begin);
    }
  }, [selection, lane?.id, viewport.size.width]);

  /** @param {Event} event */
  function under(event) {
    const target = /** @type {Element} */ (event.target);
    const own = lanes.find(({ id }) => id === vehicleAt(target));
    const index = target.closest('[data-visit]')?.getAttribute('data-visit');
    return { own, stop: index ? own?.visits[Number(index)] : undefined };
  }

  const handlers = {
    onScroll: viewport.onScroll,
    onClick(/** @type {MouseEvent} */ event) {
      const { own, stop } = under(event);
      if (own) {
        select(stop?.trip ? { job: stop.job, kind: stop.kind } : { vehicle: own.id });
      }
    },
    // One tooltip for all stops spares each of them an element.
    onPointerOver(/** @type {PointerEvent} */ event) {
      const { stop } = under(event);
      /** @type {HTMLElement} */ (event.currentTarget).title = stop ? visitText(stop) : '';
    },
    onPointerDown(/** @type {PointerEvent} */ event) {
      const held = under(event).stop?.trip;
      if (mayChange && held?.movable && event.button === 0) {
        grab(held, event);
      }
    },
    onWheel(/** @type {WheelEvent} */ event) {
      if (event.ctrlKey || event.metaKey) {
        event.preventDefault();
        viewport.zoomBy(-event.deltaY, event.clientX);
      }
    },
    onKeyDown(/** @type {KeyboardEvent} */ event) {
      const next = event.altKey ? undefined : afterKey(event.key, lanes, lane, selection);
      if (next) {
        event.preventDefault();
        select(next);
      } else if (event.key === 'Enter') {
        document.getElementById('panel')?.focus();
      }
    },
  };

  const all = count(board.lanes.size, 'vehicle');
  const hours = placed(board.traffic.slowHours ?? [], scale);
  const present = Math.max(0, Math.min(scale.x(now), scale.width));
  return h(
    'section',
    { class: 'timeline', 'aria-label': 'Timeline' },
    h(Toolbar, {
      filter,
      onFilter: setFilter,
      viewport,
      tally: lanes.length < board.lanes.size ? `${lanes.length} of ${all}` : all,
    }),
    h(
      'div',
      {
        id: 'timeline',
        class: drag ? 'scroller dragging' : 'scroller',
        ref: viewport.scroller,
        tabIndex: 0,
        role: 'application',
        'aria-label': NAME,
        ...handlers,
      },
      h(Axis, { scale, now, hours }),
      h(
        'div',
        { class: 'rows', style: { height: `${lanes.length * ROW_HEIGHT}px`, '--width': `${scale.width}px` } },
        h(SlowColumns, { hours }),
        scale.ticks.map((time) => h('div', { key: time, class: 'tick', style: { '--x': `${scale.x(time)}px` } })),
        lanes
          .slice(firstRow, viewport.endRow)
          .map((own, index) =>
            h(Row, {
              key: own.id,
              lane: own,
              position: firstRow + index,
              scale,
              selected: own === lane,
              target: own.id === drag?.vehicle,
              trip: own === lane ? trip : undefined,
            }),
          ),
        present > 0 && h('div', { class: 'past', style: { width: `${present}px` } }),
      ),
    ),
    lanes.length === 0 && h('p', { class: 'nothing' }, 'No vehicle to show.'),
    h(Legend, { slow: hours.length > 0 }),
    h('p', { class: 'unseen', role: 'status' }, visit ? visitText(visit) : lane && `${lane.id}, ${lane.state}`),
    drag && h(DragCard, { drag }),
  );
}
