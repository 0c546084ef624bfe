import { call, path } from './http.js';

/** @import * as Api from './types.js' */

/** The calls about tokens. */
export const access = {
  /** @type {() => Promise<Api.Grant[]>} */
  tokens: () => call('GET', '/tokens'),
  /** @type {(order: { role: string, label: string, day?: string, vehicle?: string }) => Promise<string>} its link */
  issue: async (order) => new URL((await call('POST', '/tokens', order)).link, location.href).href,
  /** @type {(id: string) => Promise<void>} */
  revoke: (id) => call('DELETE', path`/tokens/${id}`),
  /** @type {(text: string) => Promise<{ rows: string[] }>} */
  qrCode: (text) => call('POST', '/qr-codes', { text }),
};
