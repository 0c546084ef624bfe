import { useEffect, useMemo, useRef, useState } from '../preact.js';
import { useDesk } from '../shell/desk.js';

/** @import { Point, Roads } from './geometry.js' */

const LEGS_IN_A_CALL = 200;
const REST_AFTER_FAILURE = 30_000;

/**
 * Fetches the roads of the legs that are drawn, each once. Until one is known, the map draws a straight line.
 * @param {import('../day/board.js').Visit[][]} legs the most wanted first
 * @returns {Roads}
 */
export function useRoads(legs) {
  const { api } = useDesk();
  const known = useRef(/** @type {Map<string, Point[] | undefined>} */ (new Map())).current;
  const idle = useRef(true);
  const [answers, setAnswers] = useState(0);

  useEffect(() => {
    const pairs = idle.current ? legs.map((leg) => leg.map((visit) => visit.place.id)) : [];
    const missing = pairs.filter((pair) => !known.has(JSON.stringify(pair))).slice(0, LEGS_IN_A_CALL);
    if (missing.length > 0) {
      idle.current = false;
      api.paths(missing).then(
        ({ source, paths }) => {
          missing.forEach((pair, index) => known.set(JSON.stringify(pair), paths[index] ?? undefined));
          // A server that knows no roads is not asked again.
          idle.current = source !== undefined;
          setAnswers((old) => old + 1);
        },
        () => setTimeout(() => (idle.current = true), REST_AFTER_FAILURE),
      );
    }
  });

  return useMemo(() => (from, to) => known.get(JSON.stringify([from.id, to.id])), [answers]);
}
