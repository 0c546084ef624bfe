import { Problem } from '../api/http.js';
import { rest } from '../api/news.js';
import { exactClock } from '../day/time.js';
import { useEffect, useState } from '../preact.js';

/** @import { DriverStop, Outcome } from '../api/types.js' */

const RETRY = 3000;

/** @param {unknown} error */
const passes = (error) => error instanceof Problem && (error.status === 0 || error.status >= 500);

/**
 * Arrivals that wait out a dead spot, and then go in order with the times at which they were tapped.
 * The server ignores one that comes twice.
 * @param {import('../api/day.js').DayApi} api
 * @param {string} vehicle
 * @param {(stop: DriverStop, outcome: Outcome) => void} onStored
 */
export function useArrivals(api, vehicle, onStored) {
  const [unsent, setUnsent] = useState(/** @type {{ stop: DriverStop, time: number, tapped: number }[]} */ ([]));
  const [held, setHeld] = useState(false);
  const [refusal, setRefusal] = useState(/** @type {Error | undefined} */ (undefined));
  const [first] = unsent;

  useEffect(() => {
    if (first) {
      deliver(first);
    }
  }, [first]);

  /** @param {(typeof unsent)[number]} report */
  async function deliver({ stop, time, tapped }) {
    const { kind, job, shift } = stop;
    for (let settled = false; !settled;) {
      // A report that goes at once takes the server's time, which is fresher than this page's.
      const delayed = Date.now() - tapped > RETRY / 2;
      try {
        onStored(
          stop,
          await api.reportArrival(vehicle, { kind, job, shift, time: delayed ? exactClock(time) : undefined }),
        );
        settled = true;
      } catch (error) {
        settled = !passes(error);
        if (settled) {
          setRefusal(/** @type {Error} */ (error));
        } else {
          setHeld(true);
          await rest(RETRY);
        }
      }
    }
    setHeld(false);
    setUnsent((old) => old.slice(1));
  }

  return {
    unsent,
    refusal,
    held,

    /** @param {DriverStop} stop @param {number} time */
    report(stop, time) {
      setRefusal(undefined);
      setUnsent((old) => [...old, { stop, time, tapped: Date.now() }]);
    },
  };
}
