import { h } from '../preact.js';
import { Icon } from './Icon.js';

const ICONS = /** @type {const} */ ({ good: 'check', bad: 'alert', warn: 'alert', plain: 'info' });

/** @param {{ tone?: keyof typeof ICONS, children?: import('preact').ComponentChildren }} props */
export function Note({ tone = 'plain', children }) {
  return h('div', { class: `note ${tone}` }, h(Icon, { name: ICONS[tone] }), h('div', null, children));
}
