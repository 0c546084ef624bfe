// The fragment says which day and which view are open, so that reloading and going back work.

import { useEffect, useState } from '../preact.js';

/** @param {string} day @param {string} [view] */
export const addressOf = (day, view) => `#${new URLSearchParams(view ? { day, view } : { day })}`;

/** Of a page that belongs to no day. @param {string} view @param {string} [id] what it shows */
export const pageAddress = (view, id) => `#${new URLSearchParams({ ...(view && { view }), ...(id && { id }) })}`;

export function useAddress() {
  const [fragment, setFragment] = useState(location.hash);
  useEffect(() => {
    const follow = () => setFragment(location.hash);
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);
  const parts = new URLSearchParams(fragment.slice(1));
  return { day: parts.get('day'), view: parts.get('view') ?? '', id: parts.get('id') ?? undefined };
}
