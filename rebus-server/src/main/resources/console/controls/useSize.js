import { useLayoutEffect, useState } from '../preact.js';

/** The inner size of an element, kept up to date. @param {import('preact').RefObject<HTMLElement | null>} element */
export function useSize(element) {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const own = /** @type {HTMLElement} */ (element.current);
    const observer = new ResizeObserver(() => setSize({ width: own.clientWidth, height: own.clientHeight }));
    observer.observe(own);
    return () => observer.disconnect();
  }, []);
  return size;
}
