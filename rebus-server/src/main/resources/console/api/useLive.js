import { useEffect, useRef, useState } from '../preact.js';
import { isFinal, send } from './http.js';

/** The server's heartbeat is more frequent than this, so a line that is silent for so long is dead. */
const LONGEST_SILENCE = 16_000;
const LONGEST_RETRY = 5000;
const LEAST_REST = 150;

/** No event marks the mere passing of time. */
const LONGEST_WITHOUT_READING = 20_000;

/** @param {number} milliseconds */
export const rest = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/**
 * Listens to a stream of events until it ends. EventSource is of no use here, as it cannot send a header.
 * @param {string} address
 * @param {AbortController} line
 * @param {() => void} onNews called once the stream is open, and then for each event
 */
async function listen(address, line, onNews) {
  const watch = () => setTimeout(() => line.abort(), LONGEST_SILENCE);
  let watchdog = watch();
  try {
    const response = await send('GET', address, undefined, line.signal);
    const reader = /** @type {ReadableStream} */ (response.body).pipeThrough(new TextDecoderStream()).getReader();
    onNews();
    let unfinished = '';
    for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
      clearTimeout(watchdog);
      watchdog = watch();
      const lines = (unfinished + piece.value).split('\n');
      unfinished = lines.pop() ?? '';
      if (lines.some((text) => text.startsWith('data:'))) {
        onNews();
      }
    }
  } finally {
    clearTimeout(watchdog);
  }
}

/**
 * Keeps a reading of the server up to date. An event only prompts a new reading, so a missed one loses nothing.
 * @template T
 * @param {string} events the stream's address
 * @param {() => Promise<T>} read
 * @returns {{ value?: T, lost: boolean, error?: Error, refresh: () => Promise<void> }} an error is final
 */
export function useLive(events, read) {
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

    /** @param {unknown} error */
    function fail(error) {
      line.abort();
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
        const value = await read();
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
        await listen(events, line, refresh.current).then(fail, fail);
        await rest(Math.min(LONGEST_RETRY, 250 * 2 ** failures++));
      }
    }

    const hangUp = () => line.abort();
    addEventListener('offline', hangUp);
    const ticking = setInterval(() => wanted && refresh.current(), LONGEST_WITHOUT_READING);
    follow();
    return () => {
      wanted = false;
      hangUp();
      clearInterval(ticking);
      removeEventListener('offline', hangUp);
    };
  }, [events]);

  return { ...state, refresh: () => refresh.current() };
}
