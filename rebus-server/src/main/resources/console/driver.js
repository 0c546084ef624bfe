import { takeTokenFromLinks } from './api/token.js';
import { DriverApp } from './driver/DriverApp.js';
import { h, render } from './preact.js';

takeTokenFromLinks();
render(h(DriverApp, null), /** @type {HTMLElement} */ (document.getElementById('root')));
