/** No two of these sound or look alike. */
const LETTERS = '23456789ACHJKLQRWXY';

/**
 * An id that can be read out, and that two consoles will not both choose. A form keeps its own, so that sending it
 * again after a lost answer makes nothing twice.
 * @param {string} prefix
 */
export const freshId = (prefix) =>
  prefix + [...crypto.getRandomValues(new Uint8Array(6))].map((byte) => LETTERS[byte % LETTERS.length]).join('');
