import { Office } from '../agency/Office.js';
import { useMe } from '../api/useMe.js';
import { h, useEffect } from '../preact.js';
import { Cover } from '../start/Cover.js';
import { SignIn } from '../start/SignIn.js';
import { useAddress } from './address.js';
import { OpenDay } from './OpenDay.js';
import { PRODUCT_NAME } from './product.js';

export function App() {
  const { me, refused, unreachable } = useMe();
  const { day, view, id } = useAddress();
  useEffect(() => {
    document.title = day ? `${day} · ${PRODUCT_NAME}` : PRODUCT_NAME;
  }, [day]);

  if (refused || me?.role === 'driver') {
    return h(SignIn, { driver: Boolean(me) });
  }
  if (!me) {
    return h(Cover, { title: unreachable ? 'The server cannot be reached. Trying again…' : 'Opening…' });
  }
  return day ? h(OpenDay, { key: day, me, day, view }) : h(Office, { me, view, id });
}
