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

  return {
    events: `${root}/events`,
    /** @type {() => Promise<Api.BoardRecord>} */
    board: () => call('GET', `${root}/board`),
    /** @type {(legs: string[][]) => Promise<{ source?: string, paths: ([number, number][] | null)[] }>} */
    paths: (legs) => call('POST', `${root}/paths`, { legs }),
    /** A plain link could not carry the token. @type {(address: string, file: string) => Promise<void>} */
    download: async (address, file) => save(await (await send('GET', root + address)).blob(), `${day}-${file}`),

    /** @type {(time: string) => Promise<unknown>} */
    setClock: (time) => change('PUT', '/clock', { time }),
    /** @type {(speed: number) => Promise<unknown>} */
    play: (speed) => change('PUT', '/playback', { speed }),
    /** @type {(factor: number) => Promise<Api.Outcome>} */
    setTraffic: (factor) => change('PATCH', '/traffic', { factor }),

    /** @type {(order: Api.Order) => Promise<Api.Quote>} */
    quote: (order) => call('POST', `${root}/quotes`, { ...order, id: undefined }),
    /** @type {(order: Api.Order, offset: number) => Promise<Api.Booked>} */
    book: (order, offset) => change('POST', `/requests?offsetSeconds=${offset}`, order),
    /** @type {(order: Api.Order) => Promise<Api.Booked>} */
    changeRequest: (order) => change('PUT', path`/requests/${order.id}`, order),
    /** @type {(job: string) => Promise<Api.Outcome>} */
    cancel: (job) => change('DELETE', path`/requests/${job}`),
    /** @type {(job: string) => Promise<Api.Outcome>} */
    noShow: (job) => change('POST', path`/requests/${job}/no-show`),
    /** @type {(job: string) => Promise<Api.Outcome>} */
    acknowledge: (job) => change('POST', path`/requests/${job}/acknowledgement`),
    /** @type {(job: string) => Promise<Api.Explanation>} */
    explain: (job) => call('GET', root + path`/requests/${job}/explanation`),
    /** @type {() => Promise<Api.Outcome>} */
    confirm: () => change('POST', '/confirm'),

    /** @type {(job: string, vehicle: string) => Promise<Api.MovePreview>} */
    previewMove: (job, vehicle) => call('POST', `${root}/moves/preview`, { job, vehicle }),
    /** @type {(job: string, vehicle: string, force: boolean) => Promise<Api.Outcome>} */
    move: (job, vehicle, force) => change('POST', '/moves', { job, vehicle, force }),
    /** @type {(job: string, pinned: boolean) => Promise<Api.Outcome>} */
    pin: (job, pinned) => change(pinned ? 'PUT' : 'DELETE', path`/pins/${job}`),
    /** @type {() => Promise<Api.Replanned>} */
    replan: () => change('POST', '/replan'),

    /** @type {(vehicle: Api.Vehicle) => Promise<Api.Outcome>} */
    addVehicle: (vehicle) => change('POST', '/vehicles', vehicle),
    /** @type {(vehicle: string) => Promise<Api.Outcome>} */
    withdrawVehicle: (vehicle) => change('DELETE', path`/vehicles/${vehicle}`),
    /** @type {(vehicle: string, pause: Api.Break) => Promise<Api.Outcome>} */
    forceBreak: (vehicle, pause) => change('POST', path`/vehicles/${vehicle}/breaks`, pause),
    /** @type {(vehicle: string, job: string) => Promise<Api.Outcome>} */
    withdrawBreak: (vehicle, job) => change('DELETE', path`/vehicles/${vehicle}/breaks/${job}`),
    /** @type {(vehicle: string, facts: { time?: string, duration?: string, place?: Api.Place }) => Promise<Api.Outcome>} */
    breakDown: (vehicle, facts) => change('POST', path`/vehicles/${vehicle}/breakdowns`, facts),

    /** @type {(vehicle: string) => Promise<Api.DriverRoute>} */
    route: (vehicle) => call('GET', root + path`/vehicles/${vehicle}/route`),
    /** @type {(vehicle: string, arrival: { kind: string, job?: string, time?: string, correction?: boolean }) => Promise<unknown>} */
    reportArrival: (vehicle, arrival) => change('POST', path`/vehicles/${vehicle}/arrivals`, arrival),
    /** @type {(vehicle: string, job: string) => Promise<unknown>} */
    reportNoShow: (vehicle, job) => change('POST', path`/vehicles/${vehicle}/no-shows`, { job }),

    /** @type {() => Promise<Api.Settings>} */
    settings: () => call('GET', `${root}/settings`),
    /** @type {(settings: Record<string, string | null>) => Promise<Api.Trial>} */
    trySettings: (settings) => call('POST', `${root}/trials`, { settings }),
    /** @type {(settings: Record<string, string | null>) => Promise<Api.Settings>} */
    adoptSettings: (settings) => change('PATCH', '/settings', { settings }),
  };
}
