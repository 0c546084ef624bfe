import { Button } from '../controls/Button.js';
import { h, useEffect, useState } from '../preact.js';
import { StopCard } from './StopCard.js';

/** A new stop's buttons rest this long, so that a double tap does not report two stops. */
const SETTLE = 700;

const REPORTS = {
  start: 'Leaving now',
  pickup: 'Arrived',
  dropoff: 'Arrived',
  break: 'Break begun',
  end: 'Back at the depot',
};

/**
 * @param {{ stop: import('../api/types.js').DriverStop, change?: string, onArrive: () => void,
 *   onNoShow: () => void }} props
 */
export function NextStop({ stop, change, onArrive, onNoShow }) {
  const [settled, setSettled] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(true), SETTLE);
    return () => clearTimeout(timer);
  }, []);
  const { kind, request } = stop;
  return h(
    'section',
    { class: 'card next stack', 'aria-label': 'Next stop' },
    h('h2', { class: 'eyebrow' }, 'Next stop'),
    h(StopCard, { stop, change, full: true }),
    h(Button, { label: REPORTS[kind], icon: 'check', look: 'primary large', busy: !settled, onPress: onArrive }),
    kind === 'pickup' && request && h(Button, { label: 'No-show', look: 'large', onPress: onNoShow }),
  );
}
