import { useAnswer } from '../controls/useAnswer.js';
import { useEffect, useState } from '../preact.js';
import { isFinal } from './http.js';
import { server } from './server.js';
import { token } from './token.js';

const RETRY = 3000;

/** Whose token this is. It keeps asking while the server cannot be reached. */
export function useMe() {
  const [edition, setEdition] = useState(0);
  const { value, error } = useAnswer(() => (token() ? server.me() : undefined), [], { edition });
  const refused = !token() || isFinal(error);
  useEffect(() => {
    const timer = error && !refused ? setTimeout(() => setEdition(edition + 1), RETRY) : undefined;
    return () => clearTimeout(timer);
  }, [error]);
  return { me: value, refused, unreachable: Boolean(error) && !refused };
}
