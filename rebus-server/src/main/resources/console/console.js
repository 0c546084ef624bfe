import { takeTokenFromLinks } from './api/token.js';
import { h, render } from './preact.js';
import { App } from './shell/App.js';
import { applyTheme } from './shell/preferences.js';

takeTokenFromLinks();
applyTheme();
render(h(App, null), /** @type {HTMLElement} */ (document.getElementById('root')));
