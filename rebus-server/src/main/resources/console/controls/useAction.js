import { useRef, useState } from '../preact.js';

/**
 * @typedef {object} Action
 * @property {boolean} busy
 * @property {Error | undefined} error
 * @property {(work: () => Promise<unknown>) => Promise<void>} run ignored while an earlier run lasts
 * @property {() => void} clear
 */

/** Something that the user sets off, with its failure kept to be shown beside its cause. @returns {Action} */
export function useAction() {
  const [state, setState] = useState(/** @type {{ busy: boolean, error?: Error }} */ ({ busy: false }));
  const running = useRef(false);
  return {
    busy: state.busy,
    error: state.error,
    clear: () => setState({ busy: running.current }),
    async run(work) {
      if (running.current) {
        return;
      }
      running.current = true;
      setState({ busy: true });
      try {
        await work();
        setState({ busy: false });
      } catch (error) {
        setState({ busy: false, error: /** @type {Error} */ (error) });
      } finally {
        running.current = false;
      }
    },
  };
}
