// The times of records are the wall clock's, whatever day is open.

import { exactClock, MINUTE, minutesIn, seconds, typedWallTime, wallText } from '../day/time.js';

/** @import { AgencySettings, Timing } from '../api/agency.js' */

/** @param {string} time as the API writes it */
export const shownTime = (time) => wallText(seconds(time));

/** @param {string} text which has no fault */
export const storedTime = (text) => exactClock(typedWallTime(text) ?? NaN).slice(0, 5);

/** @param {string[]} ends */
export const spanText = (ends) => ends.map(shownTime).join('–');

/** The one time that the rider knows. @param {Timing} trip */
export function typedTiming({ willCall, pickup, dropoff, desired, offsetSeconds = 0 }) {
  const time = pickup ? (desired ?? pickup[0]) : dropoff?.[1];
  return {
    anchor: willCall ? 'will-call' : pickup ? 'pickup' : 'dropoff',
    time: time && !willCall ? wallText(seconds(time) + offsetSeconds) : '',
  };
}

/** @param {Timing} trip */
export function timingText(trip) {
  const { anchor, time } = typedTiming(trip);
  return anchor === 'will-call' ? 'Will call' : anchor === 'pickup' ? time : `By ${time}`;
}

/** With the windows that a booking would get. @param {{ anchor: string, time: string }} typed @param {AgencySettings} settings @returns {Timing} */
export function timingOf({ anchor, time }, { pickupEarly, pickupLate, appointmentEarly }) {
  /** @param {number} minutes */
  const after = (minutes) => exactClock(Math.max(0, (typedWallTime(time) ?? NaN) + minutes * MINUTE));
  return {
    willCall: anchor === 'will-call' || undefined,
    pickup: anchor === 'pickup' ? [after(-minutesIn(pickupEarly)), after(minutesIn(pickupLate))] : undefined,
    desired: anchor === 'pickup' ? after(0) : undefined,
    dropoff: anchor === 'dropoff' ? [after(-minutesIn(appointmentEarly)), after(0)] : undefined,
    offsetSeconds: undefined,
  };
}

/** Will-calls come last. @param {Timing} one @param {Timing} other */
export function byTime(one, other) {
  /** @param {Timing} trip */
  const time = ({ pickup, dropoff }) => seconds((pickup ?? dropoff)?.[0] ?? '99:00');
  return time(one) - time(other);
}
