import { useSize } from '../controls/useSize.js';
import { useLayoutEffect, useMemo, useRef, useState } from '../preact.js';
import { AXIS_HEIGHT, fittingZoom, ROW_HEIGHT, scaleOf, USUAL_ZOOM, ZOOMS } from './scale.js';

/** Rows drawn beyond each edge, so that scrolling shows no gap. */
const SPARE_ROWS = 6;
const ROWS_IN_A_STEP = 4;

/** How much of the width lies before the present moment. */
const PAST_SHARE = 0.2;

/** @typedef {ReturnType<typeof useViewport>} Viewport */

/**
 * Which part of the timeline is in sight: its zoom, its scrolling and the rows worth drawing.
 * @param {number[]} span
 * @param {number} now
 */
export function useViewport(span, now) {
  const scroller = useRef(/** @type {HTMLDivElement | null} */ (null));
  const size = useSize(scroller);
  const [zoom, setZoom] = useState(USUAL_ZOOM);
  const [topRow, setTopRow] = useState(0);
  const scale = useMemo(() => scaleOf(span, zoom), [span[0], span[1], zoom]);
  const anchor = useRef(/** @type {{ time: number, offset: number } | undefined} */ (undefined));
  const before = useRef({ now, shown: false });

  const element = () => /** @type {HTMLDivElement} */ (scroller.current);
  const labelWidth = () => element().querySelector('.row-label')?.clientWidth ?? 0;
  const room = () => element().clientWidth - labelWidth();
  /** @param {number} time */
  const offsetOf = (time) => scale.x(time) - element().scrollLeft;
  const showNow = () => element().scrollTo({ left: scale.x(now) - room() * PAST_SHARE });

  useLayoutEffect(() => {
    if (anchor.current) {
      element().scrollLeft = scale.x(anchor.current.time) - anchor.current.offset;
      anchor.current = undefined;
    }
  }, [scale]);

  // The view follows the clock, unless the dispatcher has scrolled away from it.
  useLayoutEffect(() => {
    const was = offsetOf(Math.max(before.current.now, scale.from));
    const leaving = now !== before.current.now && was >= 0 && was <= room() && offsetOf(now) > room() * 0.6;
    if (size.width > 0 && (leaving || !before.current.shown)) {
      showNow();
    }
    before.current = { now, shown: size.width > 0 };
  }, [now, size.width > 0]);

  return {
    scroller,
    scale,
    size,
    showNow,
    firstRow: Math.max(0, topRow - SPARE_ROWS),
    endRow: topRow + Math.ceil(size.height / ROW_HEIGHT) + SPARE_ROWS,
    onScroll: () => setTopRow(Math.round(element().scrollTop / ROW_HEIGHT / ROWS_IN_A_STEP) * ROWS_IN_A_STEP),
    fit: () => setZoom(fittingZoom(span, room())),

    /** @param {number} direction @param {number} [pointer] where on the screen the time stays put */
    zoomBy(direction, pointer) {
      const next = direction > 0 ? ZOOMS.find((own) => own > zoom) : ZOOMS.findLast((own) => own < zoom);
      const present = offsetOf(now);
      const usual = present >= 0 && present <= room() ? present : room() / 2;
      const offset = pointer === undefined ? usual : pointer - element().getBoundingClientRect().left - labelWidth();
      if (next) {
        anchor.current = { time: scale.time(element().scrollLeft + offset), offset };
        setZoom(next);
      }
    },

    /** Scrolls only if it must. @param {number} row @param {number} [time] */
    reveal(row, time) {
      const own = element();
      const least = (row + 1) * ROW_HEIGHT + AXIS_HEIGHT - own.clientHeight;
      own.scrollTop = Math.min(Math.max(own.scrollTop, least), row * ROW_HEIGHT);
      if (time !== undefined && (offsetOf(time) < 12 || offsetOf(time) > room() - 12)) {
        own.scrollLeft = scale.x(time) - room() / 2;
      }
    },
  };
}
