import { useAnswer } from '../controls/useAnswer.js';
import { setDisplay } from '../day/display.js';
import { useEffect, useState } from '../preact.js';
import { call, isFinal } from './http.js';
import { server } from './server.js';
import { token } from './token.js';

const RETRY = 3000;

/** No page is drawn before it knows the agency's units and clock. */
async function signIn() {
  const [me, display] = await Promise.all([server.me(), call('GET', '/display')]);
  setDisplay(display);
  return { ...me, display };
}

/** Whose token this is. It keeps asking while the server cannot be reached. */
export function useMe() {
  const [edition, setEdition] = useState(0);
  const { value, error } = useAnswer(() => (token() ? signIn() : undefined), [], { edition });
  const refused = !token() || isFinal(error);
  useEffect(() => {
    const timer = error && !refused ? setTimeout(() => setEdition(edition + 1), RETRY) : undefined;
    return () => clearTimeout(timer);
  }, [error]);
  return { me: value, refused, unreachable: Boolean(error) && !refused };
}
