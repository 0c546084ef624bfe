import { h } from '../preact.js';

/** In place of a route. @param {{ invalid: boolean, unreachable: boolean }} props */
export function Message({ invalid, unreachable }) {
  return h(
    'main',
    { class: 'nothing stack' },
    h('h1', null, invalid ? 'This link is not valid' : unreachable ? 'No connection' : 'Opening…'),
    h('p', null, invalid ? 'Ask the dispatcher for a new one.' : unreachable && 'Trying again…'),
  );
}
