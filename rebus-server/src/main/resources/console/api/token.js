// A link brings its token in the fragment, which browsers send to no server. It then leaves the address bar.
// Each page keeps its own, so that a dispatcher who tries a driver's link stays signed in.

const KEY = `rebus-token:${location.pathname}`;

/** A phone closes tabs unasked, so a driver's token outlasts its tab. A dispatcher's does not. */
const shelf = location.pathname.endsWith('/driver') ? localStorage : sessionStorage;

export const token = () => shelf.getItem(KEY) ?? '';

/** @param {string} value */
export const keepToken = (value) => shelf.setItem(KEY, value);

export function signOut() {
  shelf.removeItem(KEY);
  location.reload();
}

/** @returns {boolean} whether the link had a token */
function takeToken() {
  const fragment = new URLSearchParams(location.hash.slice(1).replaceAll('+', '%2B'));
  const given = fragment.get('token');
  if (given) {
    keepToken(given);
    fragment.delete('token');
    history.replaceState(null, '', location.pathname + (fragment.size > 0 ? `#${fragment}` : ''));
  }
  return Boolean(given);
}

/** Also when a new link is opened in the same tab, which loads no new page by itself. */
export function takeTokenFromLinks() {
  takeToken();
  addEventListener('hashchange', () => takeToken() && location.reload());
}
