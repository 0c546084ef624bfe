import { takeTokenFromLinks } from './api/token.js';
import { DriverApp } from './driver/DriverApp.js';
import { prepareForDeadSpots } from './driver/offline.js';
import { h, render } from './preact.js';

takeTokenFromLinks();
render(h(DriverApp, null), /** @type {HTMLElement} */ (document.getElementById('root')));
// The page works without it, and tries again when it is next opened.
addEventListener('load', () => prepareForDeadSpots().catch(() => undefined));
