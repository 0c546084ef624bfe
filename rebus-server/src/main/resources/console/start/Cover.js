import { h } from '../preact.js';
import { PRODUCT } from '../shell/product.js';

/** The frame of the pages that show no day. @param {{ title: string, children?: import('preact').ComponentChildren }} props */
export function Cover({ title, children }) {
  return h(
    'main',
    { class: 'cover stack' },
    h('p', { class: 'wordmark' }, h('img', { src: 'console/icon.svg', alt: '', width: 32, height: 32 }), PRODUCT),
    h('h1', null, title),
    children,
  );
}
