import { call } from './http.js';

/**
 * @typedef {{ label: string, lat: number, lon: number, kind: 'door' | 'street' | 'town', name?: string,
 *   address?: string, place?: string, setup?: string, credit?: string }} AddressMatch
 * @typedef {{ kind: string, name: string, points: number[] }} Feature
 * @typedef {{ credit?: string, area?: number[], features: Feature[] }} Streets
 */

const LONGEST_QUERY = 300;

/** @param {string} text @returns {Promise<AddressMatch[]>} */
export const findAddresses = (text) =>
  call('GET', `/addresses?${new URLSearchParams({ q: text.slice(0, LONGEST_QUERY), limit: '6' })}`);

/** @param {number[]} area south, west, north and east @returns {Promise<Streets>} */
export const streetsIn = (area) => call('GET', `/streets?area=${area.map((degrees) => degrees.toFixed(5))}`);

/** @type {Promise<Streets> | undefined} */
let asked;

/** Whether the server has a street map, which then has a credit, and where it lies. @returns {Promise<Streets>} */
export function streetMap() {
  asked ??= call('GET', '/streets').catch(() => {
    asked = undefined;
    return { features: [] };
  });
  return asked;
}
