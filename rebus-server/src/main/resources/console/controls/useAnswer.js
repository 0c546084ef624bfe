import { useEffect, useState } from '../preact.js';

/**
 * Asks the server, and never shows the answer to an earlier question.
 * @template T
 * @param {() => Promise<T> | undefined} ask gives nothing if there is nothing to ask yet
 * @param {unknown[]} question what is asked about
 * @param {{ edition?: unknown, delay?: number }} [options] a new edition asks again, and keeps the last answer
 *   meanwhile; the delay, in milliseconds, lets a question that changes quickly settle first
 * @returns {{ value?: T, error?: Error }}
 */
export function useAnswer(ask, question, { edition, delay = 0 } = {}) {
  const key = JSON.stringify(question);
  const [answer, setAnswer] = useState(/** @type {{ key?: string, value?: T, error?: Error }} */ ({}));
  useEffect(() => {
    let wanted = true;
    const timer = setTimeout(
      () =>
        ask()?.then(
          (value) => wanted && setAnswer({ key, value }),
          (error) => wanted && setAnswer({ key, error }),
        ),
      delay,
    );
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [key, edition]);
  return answer.key === key ? answer : {};
}
