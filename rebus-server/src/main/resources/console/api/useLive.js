import { useEffect, useRef, useState } from '../preact.js';
import { isFinal } from './http.js';
import { followDay, rest } from './news.js';

const LONGEST_RETRY = 5000;
const LEAST_REST = 150;

/** No event marks the mere passing of time. */
const LONGEST_WITHOUT_READING = 20_000;

/**
 * Keeps a reading of the server up to date. An event only prompts a new reading, so a missed one loses nothing.
 * @template T
 * @param {string} day its address
 * @param {(last?: T) => Promise<T>} read gets the last reading, unless the connection has been lost since
 * @returns {{ value?: T, lost: boolean, error?: Error, refresh: () => Promise<void> }} an error is final
 */
export function useLive(day, read) {
  const [state, setState] = useState(/** @type {{ value?: T, lost: boolean, error?: Error }} */ ({ lost: false }));
  const refresh = useRef(() => Promise.resolve());

  useEffect(() => {
    let wanted = true;
    let line = new AbortController();
    let failures = 0;
    let lastReadingTook = 0;
    let reading = Promise.resolve();
    /** @type {Promise<void> | undefined} */
    let waiting;
    /** @type {T | undefined} */
    let last;

    /** @param {unknown} error */
    function fail(error) {
      line.abort();
      last = undefined;
      if (wanted) {
        setState((old) =>
          isFinal(error) ? { lost: false, error: /** @type {Error} */ (error) } : { ...old, lost: true },
        );
        wanted = !isFinal(error);
      }
    }

    async function readOnce() {
      waiting = undefined;
      try {
        const began = performance.now();
        const value = await read(last);
        last = line.signal.aborted ? undefined : value;
        lastReadingTook = performance.now() - began;
        failures = 0;
        if (wanted) {
          setState({ value, lost: line.signal.aborted });
        }
      } catch (error) {
        fail(error);
      }
    }

    // One reading at a time, and all who ask during it share the next. A large day is read less often.
    refresh.current = () => {
      if (!waiting) {
        waiting = reading.then(readOnce);
        reading = waiting.then(() => rest(Math.max(LEAST_REST, lastReadingTook)));
      }
      return waiting;
    };

    async function follow() {
      while (wanted) {
        line = new AbortController();
        await followDay(day, line, refresh.current).then(fail, fail);
        await rest(Math.min(LONGEST_RETRY, 250 * 2 ** failures++));
      }
    }

    const hangUp = () => line.abort();
    addEventListener('offline', hangUp);
    const look = () => wanted && refresh.current();
    const ticking = setInterval(look, LONGEST_WITHOUT_READING);
    // Browsers slow the timers of a tab that is out of sight.
    document.addEventListener('visibilitychange', look);
    follow();
    return () => {
      wanted = false;
      hangUp();
      clearInterval(ticking);
      document.removeEventListener('visibilitychange', look);
      removeEventListener('offline', hangUp);
    };
  }, [day]);

  return { ...state, refresh: () => refresh.current() };
}
