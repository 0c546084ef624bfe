// What this browser remembers of its user's tastes. Nothing of a day is kept here.

/** @typedef {'theme' | 'shortcuts'} Preference */

/** @param {Preference} key */
export const preference = (key) => localStorage.getItem(`rebus-${key}`) ?? '';

export function applyTheme() {
  document.documentElement.dataset.theme = preference('theme');
}

/** @param {Preference} key @param {string} value */
export function prefer(key, value) {
  localStorage.setItem(`rebus-${key}`, value);
  applyTheme();
}
