import { useMe } from '../api/useMe.js';
import { h } from '../preact.js';
import { DriverRoute } from './DriverRoute.js';
import { Message } from './Message.js';

export function DriverApp() {
  const { me, refused, unreachable } = useMe();
  if (me?.day !== undefined && me.vehicle !== undefined) {
    return h(DriverRoute, { day: me.day, vehicle: me.vehicle });
  }
  return h(Message, { invalid: refused || Boolean(me), unreachable });
}
