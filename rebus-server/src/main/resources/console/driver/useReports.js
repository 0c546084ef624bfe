import { Problem } from '../api/http.js';
import { rest } from '../api/news.js';
import { exactClock } from '../day/time.js';
import { useEffect, useState } from '../preact.js';
import { useKept } from './kept.js';

/** @import { DriverStop, Outcome } from '../api/types.js' */

const RETRY = 3000;

/** @param {unknown} error */
const passes = (error) =>
  error instanceof Problem && (error.status === 0 || error.status === 429 || error.status >= 500);

/** @typedef {{ stop: DriverStop, time: number, tapped: number, isNoShow?: boolean }} Report */

/**
 * Reports that wait out a dead spot or a reload, and then go in order with the times at which they were tapped.
 * The server ignores one that comes twice.
 * @param {import('../api/day.js').DayApi} api
 * @param {string} vehicle
 * @param {(report: Report, outcome: Outcome) => void} onStored
 */
export function useReports(api, vehicle, onStored) {
  const [unsent, setUnsent] = useKept('unsent', /** @type {Report[]} */ ([]));
  const [held, setHeld] = useState(false);
  const [refusal, setRefusal] = useState(/** @type {Error | undefined} */ (undefined));
  const [first] = unsent;

  useEffect(() => {
    if (first) {
      deliver(first);
    }
  }, [first]);

  /** @param {Report} report */
  function send({ stop: { kind, job, shift }, time, tapped, isNoShow }) {
    // A report that goes at once takes the server's time, which is fresher than this page's.
    const delayed = Date.now() - tapped > RETRY / 2;
    return isNoShow
      ? api.reportNoShow(vehicle, job ?? '')
      : api.reportArrival(vehicle, { kind, job, shift, time: delayed ? exactClock(time) : undefined });
  }

  /** @param {Report} report */
  async function deliver(report) {
    for (let settled = false; !settled;) {
      try {
        onStored(report, await send(report));
        settled = true;
      } catch (error) {
        if (error instanceof Problem && error.status === 401) {
          // The link is revoked, so the report stays for the next one.
          return;
        }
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

    /** @param {DriverStop} stop @param {number} time @param {boolean} [isNoShow] */
    report(stop, time, isNoShow) {
      setRefusal(undefined);
      setUnsent((old) => [...old, { stop, time, tapped: Date.now(), isNoShow }]);
    },
  };
}
