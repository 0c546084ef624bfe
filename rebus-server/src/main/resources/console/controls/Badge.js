import { h } from '../preact.js';
import { Icon } from './Icon.js';

/** @param {{ text: string, tone?: string, icon?: import('./Icon.js').IconName }} props */
export function Badge({ text, tone = '', icon }) {
  return h('span', { class: `badge ${tone}` }, icon && h(Icon, { name: icon }), text);
}
