import { Problem } from '../api/http.js';
import { exactClock } from '../day/time.js';
import { useEffect, useState } from '../preact.js';

/** @import { DriverStop } from '../api/types.js' */

const RETRY = 3000;

/** @param {unknown} error */
const passes = (error) => error instanceof Problem && (error.status === 0 || error.status >= 500);

/**
 * Arrivals that wait out a dead spot, and then go in order with the times at which they were tapped.
 * The server ignores one that comes twice.
 * @param {import('../api/day.js').DayApi} api
 * @param {string} vehicle
 */
export function useArrivals(api, vehicle) {
  const [unsent, setUnsent] = useState(/** @type {{ stop: DriverStop, time: number }[]} */ ([]));
  const [failures, setFailures] = useState(0);
  const [refusal, setRefusal] = useState(/** @type {Error | undefined} */ (undefined));
  const [first] = unsent;

  useEffect(() => {
    if (!first) {
      return;
    }
    const { kind, job } = first.stop;
    /** @param {Error} [error] */
    function settle(error) {
      setRefusal((old) => error ?? old);
      setFailures(0);
      setUnsent((old) => old.slice(1));
    }
    api.reportArrival(vehicle, { kind, job, time: exactClock(first.time) }).then(
      () => settle(),
      (error) => (passes(error) ? setTimeout(() => setFailures(failures + 1), RETRY) : settle(error)),
    );
  }, [first, failures]);

  return {
    unsent,
    refusal,
    held: failures > 0,

    /** @param {DriverStop} stop @param {number} time */
    report(stop, time) {
      setRefusal(undefined);
      setUnsent((old) => [...old, { stop, time }]);
    },
  };
}
