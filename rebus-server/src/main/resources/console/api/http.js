import { token } from './token.js';

const ROOT = 'api/v1';
const UNREACHABLE = 'The server cannot be reached. Once it is back, look whether this was done before you try again.';

/** A refusal by the server, or no answer from it, which has the status 0. */
export class Problem extends Error {
  /**
   * @param {number} status
   * @param {{ detail?: string, faults?: import('./types.js').Fault[], notes?: string[], missingAddresses?: string,
   *   questions?: import('./types.js').SheetQuestion[], reasons?: import('./types.js').Reason[] }} document
   */
  constructor(status, document) {
    super(document.detail ?? `The server answered with status ${status}.`);
    this.status = status;
    this.faults = document.faults ?? [];
    this.document = document;
  }
}

/** Whether asking again is of no use: the token or the day is gone. @param {unknown} error */
export const isFinal = (error) => error instanceof Problem && [401, 403, 404].includes(error.status);

/**
 * A tag for templates that keeps each value within one segment of a path.
 * @param {TemplateStringsArray} parts
 * @param {string[]} values
 */
export const path = (parts, ...values) => String.raw(parts, ...values.map(encodeURIComponent));

/**
 * @param {string} method
 * @param {string} address below the API's root
 * @param {object} [body] a file or a form goes as it is, and anything else as JSON
 * @param {AbortSignal} [signal]
 */
export async function send(method, address, body, signal) {
  const headers = new Headers({ Authorization: `Bearer ${token()}` });
  if (body && !(body instanceof FormData)) {
    headers.set('Content-Type', 'application/json');
  }
  const content = body instanceof Blob || body instanceof FormData ? body : JSON.stringify(body);
  const response = await fetch(ROOT + address, { method, headers, body: content, signal, cache: 'no-store' }).catch(
    () => {
      throw new Problem(0, { detail: method === 'GET' ? 'The server cannot be reached.' : UNREACHABLE });
    },
  );
  if (!response.ok) {
    throw new Problem(response.status, await response.json().catch(() => ({})));
  }
  return response;
}

/**
 * @param {string} method
 * @param {string} address
 * @param {object} [body]
 * @returns {Promise<any>} the answer's JSON, which the caller gives its type
 */
export async function call(method, address, body) {
  const text = await (await send(method, address, body)).text();
  return text ? JSON.parse(text) : undefined;
}

/** @param {Blob} content @param {string} fileName */
export function save(content, fileName) {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(content);
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
