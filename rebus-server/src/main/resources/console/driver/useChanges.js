import { clock, MINUTE, seconds } from '../day/time.js';
import { attribute, riderName } from '../day/words.js';
import { useEffect } from '../preact.js';
import { useKept } from './kept.js';
import { keyOf } from './useProgress.js';

/** @import { DriverStop } from '../api/types.js' */

/** @typedef {{ key: string, job: string, words: string, time: number, details: string }} Line a stop as the driver has seen it */

/** Times drift by less than this all day. */
const NOTICEABLE = 10 * MINUTE;

/** @param {DriverStop} stop @returns {Line} */
function lineOf(stop) {
  const { kind, job = '', place, request } = stop;
  const due = kind === 'pickup' ? (request?.promised ?? request?.pickup) : request?.dropoff;
  const details = request
    ? [place, due, request.needs, ...['name', 'phone', 'notes'].map((key) => attribute(request, key))]
    : [];
  return {
    key: keyOf(stop),
    job,
    words: request ? `${kind === 'pickup' ? 'pickup' : 'drop-off'} of ${riderName(request)}` : 'break',
    time: seconds(stop.begin),
    details: JSON.stringify(details),
  };
}

/** @param {Line | undefined} was @param {Line} line */
function changeOf(was, line) {
  const at = `${line.words} at ${clock(line.time)}`;
  if (!was) {
    return { badge: 'New', words: `New: ${at}` };
  }
  if (Math.abs(was.time - line.time) >= NOTICEABLE) {
    return { badge: 'New time', words: `New time: ${at}, not ${clock(was.time)}` };
  }
  return was.details === line.details ? undefined : { badge: 'Changed', words: `New details: ${at}` };
}

/**
 * How the stops to come differ from those that the driver last acknowledged.
 * @param {DriverStop[]} stops
 * @param {number} now
 */
export function useChanges(stops, now) {
  const lines = stops.filter(({ job, done }) => job !== undefined && !done).map(lineOf);
  const done = stops.filter((stop) => stop.done).length;
  const [seen, setSeen] = useKept('seen', { lines, done });
  const current = new Map(lines.map((line) => [line.key, line]));
  const made = new Set(stops.filter((stop) => stop.done).map(keyOf));

  // A report shifts the later times, which is no news. One that is taken back opens stops that the driver knows.
  const known =
    seen.done === done
      ? seen.lines
      : seen.lines.map((line) => ({ ...line, time: current.get(line.key)?.time ?? line.time }));
  useEffect(() => {
    if (seen.done !== done) {
      setSeen(() => ({ lines: known, done }));
    }
  });

  const former = new Map(known.map((line) => [line.key, line]));
  const ahead = lines.filter(({ time }) => time >= now - NOTICEABLE);
  const changed = ahead.flatMap((line) => {
    const change = changeOf(former.get(line.key), line);
    return change ? [{ ...line, ...change }] : [];
  });
  const gone = known
    .filter(({ key, time }) => !current.has(key) && !made.has(key) && time >= now - NOTICEABLE)
    .map((line) => ({ ...line, words: `Taken off: ${line.words} at ${clock(line.time)}` }));
  // One line for each trip is enough.
  const news = [...Map.groupBy([...changed, ...gone], ({ job }) => job).values()].map(([{ words }]) => words);
  const places = ahead
    .filter(({ key }) => former.has(key))
    .map(({ key }) => known.findIndex((line) => line.key === key));
  if (places.some((place, index) => index > 0 && place < places[index - 1])) {
    news.push('The stops come in another order');
  }
  useEffect(() => {
    if (news.length > 0 && navigator.userActivation?.hasBeenActive) {
      navigator.vibrate?.([200, 100, 200]);
    }
  }, [news.length]);

  return {
    news,
    badgeOf: (/** @type {DriverStop} */ stop) => changed.find(({ key }) => key === keyOf(stop))?.badge,
    acknowledge: () => setSeen(() => ({ lines: [...known.filter(({ key }) => made.has(key)), ...lines], done })),
    /** The driver's own no-show is no news. @param {string | undefined} job */
    drop: (job) => setSeen((old) => ({ ...old, lines: old.lines.filter((line) => line.job !== job) })),
  };
}
