import { withChanges } from './changes.js';
import { call, path, save, send } from './http.js';

/** @import * as Api from './types.js' */
/** @typedef {ReturnType<typeof dayApi>} DayApi */

/**
 * The calls on one day.
 * @param {string} day
 * @param {() => Promise<void>} [refresh] awaited after each change, so that the screen shows it when the call ends
 */
export function dayApi(day, refresh) {
  const root = path`/days/${day}`;

  /** @type {typeof call} */
  async function change(method, address, body) {
    const response = await send(method, root + address, body);
    const answer = await response.json();
    await refresh?.();
    return { ...answer, idle: response.headers.get('Rebus-Changed') === 'false' };
  }

  /** The same, for a command that can be taken back. @type {typeof call} */
  async function undoable(method, address, body) {
    const outcome = await change(method, address, body);
    return { ...outcome, undoAt: outcome.idle ? undefined : outcome.revision };
  }

  /** @param {Api.BoardRecord} [known] spares the server sending what it has @returns {Promise<Api.BoardRecord>} */
  const board = async (known) =>
    (known && withChanges(known, await call('GET', `${root}/board?since=${known.revision}`))) ??
    call('GET', `${root}/board`);

  return {
    address: root,
    board,
    /** @type {(about: { job?: string, vehicle?: string, before?: number }) => Promise<Api.Command[]>} */
    commands(about) {
      const given = Object.entries(about).flatMap(([name, value]) => (value === undefined ? [] : [[name, `${value}`]]));
      return call('GET', `${root}/commands?${new URLSearchParams(given)}`);
    },
    /** @type {(revision: number) => Promise<Api.Outcome>} */
    undo: (revision) => change('POST', '/undo', { revision }),
    /** @type {(alert: string) => Promise<unknown>} */
    acknowledgeLoss: (alert) => change('POST', path`/alerts/${alert}/acknowledgement`),
    /** @type {(legs: string[][]) => Promise<{ source?: string, paths: ([number, number][] | null)[] }>} */
    paths: (legs) => call('POST', `${root}/paths`, { legs }),
    /** @type {() => Promise<{ file: string, plugin?: string }[]>} */
    exports: () => call('GET', `${root}/exports`),
    /** A plain link could not carry the token. @type {(address: string, file: string) => Promise<void>} */
    download: async (address, file) => save(await (await send('GET', root + address)).blob(), `${day}-${file}`),

    /** @type {(time: string) => Promise<unknown>} */
    setClock: (time) => change('PUT', '/clock', { time }),
    /** @type {(speed: number) => Promise<unknown>} */
    play: (speed) => change('PUT', '/playback', { speed }),
    /** @type {(factor: number) => Promise<Api.Outcome>} */
    setTraffic: (factor) => change('PATCH', '/traffic', { factor }),

    /** @type {(order: Api.Order) => Promise<Api.Quote>} */
    quote: (order) => call('POST', `${root}/quotes`, order),
    /** @type {(order: Api.Order, offset: number) => Promise<Api.Booked>} */
    book: (order, offset) => change('POST', `/requests?offsetSeconds=${offset}`, order),
    /** @type {(order: Api.Order) => Promise<Api.Booked>} */
    changeRequest: (order) => undoable('PUT', path`/requests/${order.id}`, order),
    /** @type {(job: string) => Promise<Api.Outcome>} */
    cancel: (job) => undoable('DELETE', path`/requests/${job}`),
    /** @type {(job: string) => Promise<Api.Outcome>} */
    noShow: (job) => undoable('POST', path`/requests/${job}/no-show`),
    /** @type {(job: string) => Promise<Api.Outcome>} */
    acknowledge: (job) => change('POST', path`/requests/${job}/acknowledgement`),
    /** @type {(job: string) => Promise<Api.Explanation>} */
    explain: (job) => call('GET', root + path`/requests/${job}/explanation`),
    /** @type {() => Promise<Api.Outcome>} */
    confirm: () => change('POST', '/confirm'),
    /** On a published day it gives out stale sheets again. @type {(vehicles?: string[]) => Promise<Api.Outcome>} */
    publish: (vehicles) => change('POST', '/publish', { vehicles }),
    /** @type {(job: string) => Promise<Api.Outcome>} */
    markTold: (job) => change('POST', path`/requests/${job}/told`),
    /** @type {(outcomes: Record<string, string>) => Promise<unknown>} */
    close: (outcomes) => change('POST', '/close', { outcomes }),

    /** @type {() => Promise<Api.WillCall[]>} */
    willCalls: () => call('GET', `${root}/will-calls`),
    /** @type {(job: string, time?: string) => Promise<Api.Booked>} */
    bookWillCall: (job, time) => change('POST', path`/will-calls/${job}/booking`, { time }),
    /** @type {(job: string) => Promise<unknown>} */
    dismissWillCall: (job) => call('DELETE', root + path`/will-calls/${job}`).then(refresh),
    /** @type {() => Promise<Api.Refusal[]>} */
    refusals: async () => (await call('GET', `${root}/agency`)).notDone,
    /** @type {() => Promise<unknown>} */
    retryRefusals: () => change('POST', '/agency/retry'),
    /** @type {(job: string, vehicle: string) => Promise<Api.MovePreview>} */
    previewMove: (job, vehicle) => call('POST', `${root}/moves/preview`, { job, vehicle }),
    /** @type {(job: string, vehicle: string, force: boolean) => Promise<Api.Outcome>} */
    move: (job, vehicle, force) => undoable('POST', '/moves', { job, vehicle, force }),
    /** @type {(job: string, pinned: boolean) => Promise<Api.Outcome>} */
    pin: (job, pinned) => change(pinned ? 'PUT' : 'DELETE', path`/pins/${job}`),
    /** @type {() => Promise<Api.Replanned>} */
    replan: () => change('POST', '/replan'),

    /** @type {(vehicle: Api.Vehicle) => Promise<Api.Outcome>} */
    addVehicle: (vehicle) => undoable('POST', '/vehicles', vehicle),
    /** @type {(vehicle: Api.Vehicle) => Promise<Api.Outcome>} */
    changeVehicle: (vehicle) => undoable('PUT', path`/vehicles/${vehicle.id}`, vehicle),
    /** @type {(vehicle: string) => Promise<Api.Outcome>} */
    withdrawVehicle: (vehicle) => undoable('DELETE', path`/vehicles/${vehicle}`),
    /** @type {(vehicle: string, late: string) => Promise<Api.Outcome>} */
    reportDelay: (vehicle, late) => undoable('PUT', path`/vehicles/${vehicle}/delay`, { late }),
    /** @type {(vehicle: string, pause: Api.Break) => Promise<Api.Outcome>} */
    forceBreak: (vehicle, pause) => undoable('POST', path`/vehicles/${vehicle}/breaks`, pause),
    /** @type {(vehicle: string, job: string) => Promise<Api.Outcome>} */
    withdrawBreak: (vehicle, job) => undoable('DELETE', path`/vehicles/${vehicle}/breaks/${job}`),
    /** @type {(vehicle: string, facts: { time?: string, duration?: string, place?: Api.Place }) => Promise<Api.Outcome>} */
    breakDown: (vehicle, facts) => undoable('POST', path`/vehicles/${vehicle}/breakdowns`, facts),

    /** @type {(vehicle: string) => Promise<Api.DriverRoute>} */
    route: (vehicle) => call('GET', root + path`/vehicles/${vehicle}/route`),
    /** @type {(vehicle: string, arrival: Api.Arrival) => Promise<Api.Outcome>} */
    reportArrival: (vehicle, arrival) => undoable('POST', path`/vehicles/${vehicle}/arrivals`, arrival),
    /** @type {(vehicle: string, job: string) => Promise<Api.Outcome>} */
    reportNoShow: (vehicle, job) => undoable('POST', path`/vehicles/${vehicle}/no-shows`, { job }),

    /** @type {() => Promise<Api.Settings>} */
    settings: () => call('GET', `${root}/settings`),
    /** @type {(settings: Record<string, string | null>) => Promise<Api.Trial>} */
    trySettings: (settings) => call('POST', `${root}/trials`, { settings }),
    /** @type {(settings: Record<string, string | null>) => Promise<Api.Settings>} */
    adoptSettings: (settings) => change('PATCH', '/settings', { settings }),
  };
}
