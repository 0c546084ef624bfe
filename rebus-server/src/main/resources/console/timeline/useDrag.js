import { useState } from '../preact.js';

/** @import { Trip } from '../day/board.js' */
/** @typedef {{ trip: Trip, x: number, y: number, vehicle?: string }} Drag */

/** A press that moves less than this is a click. */
const LEAST_DISTANCE = 6;

/** Within this of the top or the bottom, holding a trip scrolls the rows. */
const EDGE = 44;

/** @param {Element | null} element */
export const vehicleAt = (element) => element?.closest('[data-vehicle]')?.getAttribute('data-vehicle') ?? undefined;

/**
 * Dragging a trip from row to row. Escape lets go of it.
 * @param {import('preact').RefObject<HTMLElement | null>} scroller
 * @param {(trip: Trip, vehicle: string) => void} onDrop
 */
export function useDrag(scroller, onDrop) {
  const [drag, setDrag] = useState(/** @type {Drag | undefined} */ (undefined));

  /** @param {Trip} trip @param {PointerEvent} start */
  function grab(trip, start) {
    const listening = new AbortController();
    /** @type {Drag | undefined} */
    let held;

    /** @param {number} x @param {number} y */
    function hold(x, y) {
      const vehicle = vehicleAt(document.elementFromPoint(x, y));
      held = { trip, x, y, vehicle: vehicle === trip.lane?.id ? undefined : vehicle };
      setDrag(held);
    }

    const scrolling = setInterval(() => {
      const box = scroller.current?.getBoundingClientRect();
      const direction = held && box ? Number(held.y > box.bottom - EDGE) - Number(held.y < box.top + EDGE) : 0;
      if (held && direction) {
        scroller.current?.scrollBy(0, direction * 14);
        hold(held.x, held.y);
      }
    }, 30);

    function letGo() {
      listening.abort();
      clearInterval(scrolling);
      setDrag(undefined);
    }

    const options = { signal: listening.signal, capture: true };
    addEventListener(
      'pointermove',
      ({ clientX, clientY }) => {
        if (held || Math.hypot(clientX - start.clientX, clientY - start.clientY) > LEAST_DISTANCE) {
          hold(clientX, clientY);
        }
      },
      options,
    );
    addEventListener(
      'pointerup',
      () => {
        letGo();
        if (held?.vehicle !== undefined) {
          onDrop(trip, held.vehicle);
        }
      },
      options,
    );
    addEventListener('pointercancel', letGo, options);
    addEventListener(
      'keydown',
      (event) => {
        if (event.key === 'Escape') {
          event.preventDefault();
          letGo();
        }
      },
      options,
    );
  }

  return { drag, grab };
}
