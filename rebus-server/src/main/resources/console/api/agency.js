import { call, path, save, send } from './http.js';

/** @import { Load, Place, Quote, Break } from './types.js' */

/**
 * @typedef {'places' | 'riders' | 'vehicles' | 'trips' | 'holidays'} Kind
 * @typedef {{ id: string, version: number }} Stored
 * @typedef {{ from: string, to?: string, note?: string }} Hold
 * @typedef {{ starts?: string, repeat?: string, ends?: string, except?: string[], also?: string[], holds?: Hold[],
 *   onHolidays?: boolean, dates?: Record<string, object>, earlier?: { until: string }[], next?: string | null }} Calendar
 * @typedef {Stored & Place} SavedPlace
 * @typedef {Stored & { name: string, phone?: string, home?: string, homePlace?: Place, needs?: Load, boarding?: string,
 *   alighting?: string, notes?: string, holds?: Hold[] }} Rider
 * @typedef {{ pickup?: string[], dropoff?: string[], desired?: string, offsetSeconds?: number, willCall?: boolean }} Timing
 * @typedef {Stored & Calendar & Timing & { rider: string, riderName: string, from?: string | Place, to?: string | Place,
 *   fromPlace: Place, toPlace: Place, needs?: Load, notes?: string, follows?: { request: string }, standing: boolean,
 *   wayOut?: Calendar }} SavedTrip
 * @typedef {{ shifts?: string[][], driver?: string | null }} Duty
 * @typedef {Stored & Calendar & { driver?: string, start?: string | Place, end?: string | Place, startPlace?: Place,
 *   endPlace?: Place, shifts: string[][], layouts: Load[], breaks?: Break[], weekdays?: Record<string, Duty> }} SavedVehicle
 * @typedef {Stored & Calendar & { name?: string, starts: string }} Holiday
 * @typedef {{ places: SavedPlace, riders: Rider, vehicles: SavedVehicle, trips: SavedTrip, holidays: Holiday }} Records
 * @typedef {{ on?: string, from?: string }} Reach only one date, or all from one on
 */

/**
 * @typedef {{ kind: string, id: string, name: string, message: string }} Effect
 * @typedef {{ day: string, date: string, done: Effect[], notDone: Effect[] }} DayEffects
 * @typedef {{ days: DayEffects[] }} Effects
 * @typedef {Timing & { date: string, trip: string, standing: boolean, from: Place, to: Place, skipped?: string,
 *   day?: string, status?: string, promised?: string[], vehicle?: string }} Ride a trip on one date
 * @typedef {{ date: string, holiday?: string, trips: number, willCalls: number, vehicles: number,
 *   days: { name: string, closed: boolean }[] }} CalendarDate
 * @typedef {{ version: number, name?: string, zone?: string, units: 'km' | 'miles', clock: '24h' | '12h',
 *   pickupEarly: string, pickupLate: string, appointmentEarly: string, willCallWait: string, boarding?: string,
 *   alighting?: string, maxExcessRide?: string, demonstration?: number, today: string,
 *   counts: Record<Kind, number> }} AgencySettings
 * @typedef {Record<string, number | null>} PeriodFigures
 * @typedef {{ totals: PeriodFigures, days: (PeriodFigures & { name: string, date: string })[], openDays: string[],
 *   legend: { key: string, group: string, label: string, decimals: number }[] }} PeriodReport
 * @typedef {Effects & Record<'added' | 'changed' | 'unchanged', Record<string, number>> & { notes: string[] }} Loaded
 */

/** Leaves out what is empty. @param {Record<string, string | number | boolean | undefined>} values */
function query(values) {
  const given = Object.entries(values).filter(([, value]) => value !== undefined && value !== '');
  return given.length > 0 ? `?${new URLSearchParams(given.map(([key, value]) => [key, String(value)]))}` : '';
}

/** @param {string} address @param {string} fileName */
const download = async (address, fileName) => save(await (await send('GET', address)).blob(), fileName);

/** The agency's records, and what is made of them. */
export const agency = {
  /** @type {<K extends Kind>(kind: K, filters?: Parameters<typeof query>[0]) => Promise<{ records: Records[K][], total: number }>} */
  async list(kind, filters = {}) {
    const response = await send('GET', `/agency/${kind}${query(filters)}`);
    return { records: await response.json(), total: Number(response.headers.get('Rebus-Total')) };
  },
  /** @type {<K extends Kind>(kind: K, id: string, on?: string) => Promise<Records[K]>} */
  get: (kind, id, on) => call('GET', path`/agency/${kind}/${id}` + query({ on })),
  /** @type {<K extends Kind>(kind: K, record: { id: string }, reach?: Reach) => Promise<Records[K] & Effects>} */
  put: (kind, record, reach = {}) => call('PUT', path`/agency/${kind}/${record.id}` + query(reach), record),
  /** @type {(kind: Kind, record: Stored, reach?: Reach) => Promise<Effects>} */
  remove: (kind, { id, version }, reach = {}) =>
    call('DELETE', path`/agency/${kind}/${id}` + query({ ...reach, version })),

  /** @type {() => Promise<AgencySettings>} */
  settings: () => call('GET', '/agency/settings'),
  /** @type {(settings: object) => Promise<AgencySettings>} */
  saveSettings: (settings) => call('PUT', '/agency/settings', settings),

  /** @type {(booking: object) => Promise<Quote & { day: string | null }>} */
  quote: (booking) => call('POST', '/agency/quotes', booking),
  /** @type {(booking: object) => Promise<Effects & { trips: SavedTrip[] }>} */
  book: (booking) => call('POST', '/agency/bookings', booking),
  /** @type {(rider: string, from: string, to: string) => Promise<Ride[]>} */
  rides: (rider, from, to) => call('GET', path`/agency/riders/${rider}/trips` + query({ from, to })),
  /** @param {Rider} rider */
  exportRider: ({ id, name }) => download(path`/agency/riders/${id}/export`, `${name}.json`),
  /** @type {(rider: string) => Promise<{ trips: number, days: number }>} */
  erase: (rider) => call('POST', path`/agency/riders/${rider}/erasure`),

  /** @type {(from: string, to: string) => Promise<CalendarDate[]>} */
  calendar: (from, to) => call('GET', `/agency/calendar${query({ from, to })}`),
  /** @type {(day: string, date: string) => Promise<import('./types.js').Created & { willCalls: number }>} */
  makeDay: (day, date) => call('POST', path`/days/${day}/from-agency`, { date }),
  /** @type {(day: string) => Promise<{ fromAgency: boolean, notDone: Effect[] }>} */
  sourceOf: (day) => call('GET', path`/days/${day}/agency`),
  /** @type {(day: string) => Promise<Effects>} */
  retry: (day) => call('POST', path`/days/${day}/agency/retry`),

  /** @param {string} name */
  saveSheet: (name) => download(`/agency/sheets/${name}`, name),
  /** @type {(sheets: FormData) => Promise<Loaded>} */
  loadSheets: (sheets) => call('POST', '/agency/sheets', sheets),
  /** @type {(from: string, to: string) => Promise<PeriodReport>} */
  report: (from, to) => call('GET', `/agency/report${query({ from, to })}`),
  /** @param {string} from @param {string} to @param {'html' | 'xlsx'} ending */
  saveReport: (from, to, ending) =>
    download(`/agency/report.${ending}${query({ from, to })}`, `report-${from}-to-${to}.${ending}`),

  /** @type {() => Promise<{ day: string }>} */
  demonstrate: () => call('POST', '/agency/demonstration'),
  endDemonstration: () => call('DELETE', '/agency/demonstration'),
};
