import { token } from '../api/token.js';
import { useMe } from '../api/useMe.js';
import { setDisplay } from '../day/display.js';
import { h } from '../preact.js';
import { DriverRoute } from './DriverRoute.js';
import { forget, keep, kept } from './kept.js';
import { Message } from './Message.js';

export function DriverApp() {
  const { me, refused, unreachable } = useMe();
  const known = kept('duty');
  if (me?.day !== undefined && me.vehicle !== undefined) {
    if (me.day !== known?.day || me.vehicle !== known.vehicle) {
      forget();
    }
    keep('duty', { token: token(), day: me.day, vehicle: me.vehicle, display: me.display });
  } else if (refused || me) {
    // The riders' details go with the link. Unsent reports wait for a new link to the same vehicle.
    forget(['duty', 'unsent']);
    return h(Message, { invalid: true, unreachable });
  } else if (!unreachable || known?.token !== token()) {
    return h(Message, { invalid: false, unreachable });
  }
  const { day, vehicle, display } = me ?? known;
  setDisplay(display);
  return h(DriverRoute, { day, vehicle });
}
