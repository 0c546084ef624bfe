import { call, path } from './http.js';

/** @import * as Api from './types.js' */

/** The calls that belong to no open day. */
export const server = {
  /** @type {() => Promise<Api.Grant>} */
  me: () => call('GET', '/me'),
  /** @type {() => Promise<Api.DayEntry[]>} */
  days: () => call('GET', '/days'),
  /** @type {(day: string, file: Blob) => Promise<Api.Created>} */
  createDay: (day, file) => call('PUT', path`/days/${day}`, file),
  /** @type {(day: string, sheets: FormData) => Promise<Api.Created>} */
  importDay: (day, sheets) => call('POST', path`/days/${day}/import`, sheets),
  /** @type {(day: string, size: object) => Promise<Api.Created>} */
  createDemonstration: (day, size) => call('POST', path`/days/${day}/demonstration`, size),
  /** @type {(day: string) => Promise<void>} */
  deleteDay: (day) => call('DELETE', path`/days/${day}`),
  reloadPlugins: () => call('POST', '/plugins/reload'),
};
