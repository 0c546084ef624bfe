import { h } from '../preact.js';

/** Names and values. One without a value is left out. @param {{ facts: import('preact').ComponentChildren[][] }} props */
export function Facts({ facts }) {
  return h(
    'dl',
    { class: 'facts' },
    facts.filter(([, value]) => value).map(([words, value]) => [h('dt', null, words), h('dd', null, value)]),
  );
}
