// How a page learns that its day has changed. Over HTTP/1.1 a browser opens six connections to a server, for all its tabs
// together, and a stream of events keeps one. So only three tabs listen, and the others ask.

import { send } from './http.js';

const STREAM_LOCKS = ['rebus-stream-1', 'rebus-stream-2', 'rebus-stream-3'];
const ASK_EVERY = 1000;

/** The server's heartbeat is more frequent than this, so a line that is silent for so long is dead. */
const LONGEST_SILENCE = 16_000;

/** @param {number} milliseconds */
export const rest = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/**
 * Follows a day until the line ends or fails. Browsers have locks only on HTTPS and localhost; elsewhere every tab asks.
 * @param {string} day its address
 * @param {AbortController} line
 * @param {() => void} onNews called once the line is open, and then for each change
 */
export async function followDay(day, line, onNews) {
  for (const name of navigator.locks ? STREAM_LOCKS : []) {
    const listened = await navigator.locks.request(name, { ifAvailable: true }, async (lock) => {
      if (lock) {
        await listen(day, line, onNews);
      }
      return Boolean(lock);
    });
    if (listened) {
      return;
    }
  }
  await ask(day, line, onNews);
}

/** @type {typeof followDay} EventSource is of no use here, as it cannot send a header. */
async function listen(day, line, onNews) {
  const watch = () => setTimeout(() => line.abort(), LONGEST_SILENCE);
  let watchdog = watch();
  try {
    const response = await send('GET', `${day}/events`, undefined, line.signal);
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

/** @type {typeof followDay} */
async function ask(day, line, onNews) {
  for (let known; ; await rest(ASK_EVERY)) {
    const signal = AbortSignal.any([line.signal, AbortSignal.timeout(LONGEST_SILENCE)]);
    const response = await send('GET', `${day}/clock`, undefined, signal);
    await response.text();
    const revision = response.headers.get('Rebus-Revision');
    if (revision !== known) {
      known = revision;
      onNews();
    }
  }
}
