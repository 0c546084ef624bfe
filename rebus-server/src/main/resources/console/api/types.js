// The parts of the API's documents that the console reads. /api/v1/openapi.json says what they mean.

/**
 * @typedef {Record<string, unknown>} Attributes
 * @typedef {Record<string, number>} Load
 * @typedef {'start' | 'pickup' | 'dropoff' | 'break' | 'end'} StopKind
 * @typedef {{ id: string, lat?: number, lon?: number, setup?: string, attributes?: Attributes }} Place
 * @typedef {{ id: string, window: string[], duration: string }} Break
 * @typedef {{ id: string, start: string, end: string, shifts: string[][], layouts: Load[], group?: string,
 *   substitutions?: { need: string }[], breaks?: Break[], attributes?: Attributes }} Vehicle
 * @typedef {{ id: string, from: string, to: string, pickup?: string[], dropoff?: string[], desired?: string,
 *   promised?: string[], promisedTime?: string, boarding?: string, alighting?: string, needs: Load, maxRide?: string,
 *   maxExcessRide?: string, group?: string, continues?: string, follows?: { request: string, stay?: string },
 *   attributes?: Attributes }} Request
 * @typedef {Omit<Request, 'from' | 'to'> & { from: string | Place, to: string | Place }} Order a request to be booked
 */

/**
 * @typedef {{ kind: StopKind, job?: string, place: string, arrive: string, begin: string, depart: string,
 *   done?: boolean, estimated?: boolean, onTimeChance?: number, rideChance?: number }} Stop
 * @typedef {{ vehicle: string, taxi?: string, shift: number, stops: Stop[] }} Route
 * @typedef {{ vehicle?: string, job?: string, rule: string, message: string }} Reason
 * @typedef {{ total: number, terms: Record<string, number> }} Cost
 * @typedef {Record<string, number>} Figures
 * @typedef {{ planned: Figures, actual: Figures, trips: Record<string, number>, byTaxi: number, vehicleChanges: number,
 *   legend: { key: string, label: string, unit: string, plugin?: boolean }[] }} Statistics
 * @typedef {{ pickup?: string, dropoff?: string }} TripTimes
 * @typedef {'unserved' | 'planned' | 'aboard' | 'completed' | 'continued' | 'cancelled' | 'no-show'} TripStatus
 * @typedef {{ id: string, status: TripStatus, request: Request, requested: string, promised?: string[],
 *   estimated: TripTimes, actual: TripTimes, actualIsEstimated?: { pickup?: boolean, dropoff?: boolean },
 *   outcome?: string, vehicle?: string, underWay: boolean, pinned: boolean, reasons: Reason[] }} TripRecord
 * @typedef {Reason & { id: string, kind: string, urgency: 'now' | 'soon' | 'notice', action: string, time: string,
 *   cause: string, missSeconds?: number, request?: Order }} Alert
 * @typedef {{ time: string, followsWallClock: boolean, demonstration: boolean, speed: number, date?: string, zone?: string,
 *   wallClockAhead?: { from: string, seconds: number }[] }} Clock
 * @typedef {{ from: string, until: string, factor: number }} SlowHours
 * @typedef {{ factor: number, slowHours?: SlowHours[] }} Traffic
 * @typedef {{ id: string, kind: string, vehicle?: string, job?: string, time: string, message: string }} Notice
 * @typedef {{ published: boolean, closed: boolean, notices: Notice[],
 *   sheets: { vehicle: string, revision?: number, stale: boolean }[] }} Handout
 * @typedef {{ name: string, revision: number, clock: Clock, places: Place[], takesNewPlaces: boolean,
 *   taxis: { id: string, layouts: Load[] }[],
 *   vehicles: { id: string, vehicle: Vehicle, withdrawn: boolean, late?: string, forcedBreaks: string[] }[],
 *   trips: TripRecord[], plan: { routes: Route[], unserved: { job: string }[], cost: Cost, settings?: object },
 *   alerts: Alert[], statistics: Statistics, traffic: Traffic, handout: Handout, withdrawnVehicles: Vehicle[], since?: number,
 *   order?: Record<string, string[]> }} BoardRecord
 */

/**
 * @typedef {{ offsetSeconds: number, vehicle?: string, taxi?: string, promised?: string[], pickup?: string,
 *   dropoff?: string, lateForAppointmentSeconds?: number }} Offer
 * @typedef {{ id: string, from: Place, to: Place, needs?: Load, attributes?: Attributes }} WillCall
 * @typedef {{ id: string, name: string, message: string }} Refusal a change of a record that the day could not take
 * @typedef {{ offers: Offer[], reasons: Reason[] }} Quote
 * @typedef {{ status: 'planned' | 'taxi' | 'unserved', reasons: Reason[], trip: TripRecord }} Booked
 * @typedef {{ job: string, from?: string, to?: string }} Reassignment
 * @typedef {{ revision?: number, job?: string, moved: Reassignment[], misfits?: Reason[], idle?: boolean, undoAt?: number }} Outcome
 *   `idle` if the command found nothing to do; `undoAt` is its revision, if it can be taken back
 * @typedef {{ kind: string, job?: string, shift: number, time?: string, correction?: boolean }} Arrival
 * @typedef {{ revision: number, kind: string, time: string, at: string, by?: string, byName?: string, source?: string, changed?: string[], moved?: number,
 *   job?: string, vehicle?: string, stop?: string,
 *   reported?: string, late?: string, undoable: boolean, undone: boolean }} Command
 * @typedef {{ vehicle: string, cost: Cost, route: Route }} Placement
 * @typedef {{ current?: Placement, alternatives: Placement[], refusals: Reason[] }} Explanation
 * @typedef {{ broken: Reason[], change: Cost, trip: TripRecord }} MovePreview
 * @typedef {{ cost: Cost, statistics: Figures, unserved: number }} Standing
 * @typedef {Outcome & { before: Standing, after: Standing }} Replanned
 * @typedef {Outcome & { current: Standing, tried: Standing }} Trial
 * @typedef {{ key: string, name: string, type: string, meaning: string, default?: string, required: boolean,
 *   min?: number, max?: number, choices?: string[], settable: boolean }} Parameter
 * @typedef {{ kind: string, name: string, description: string, jar: string, parameters: Parameter[] }} Plugin
 * @typedef {{ values: Record<string, string>, plugins: Plugin[], general: Parameter[] }} Settings
 */

/**
 * @typedef {{ template: string, attribution: string }} Tiles
 * @typedef {{ id: string, role: 'dispatcher' | 'viewer' | 'driver', label: string, created: string, day?: string, vehicle?: string,
 *   tiles?: Tiles }} Grant
 * @typedef {{ source: string, place: string, message: string }} Fault
 * @typedef {{ name: string, created: string, date?: string, demonstration: boolean }} DayEntry
 * @typedef {{ name: string, requests: number, vehicles: number, unserved: number, notes?: string[],
 *   skipped?: Fault[], warnings?: string[], summary?: SheetSummary, mapping?: string }} Created
 * @typedef {{ id: string, source: string, place: string, text: string,
 *   answers: { label: string, section: string, line: string }[] }} SheetQuestion
 * @typedef {{ bySpace: Record<string, number>, byStatus: Record<string, number>, byHour: Record<string, number>,
 *   outsideShifts: string[] }} SheetSummary
 * @typedef {{ kind: StopKind, job?: string, shift: number, place?: Place, begin: string, depart: string, done?: boolean,
 *   estimated?: boolean, request?: Request }} DriverStop
 * @typedef {{ vehicle: string, clock: Clock, stops: DriverStop[] }} DriverRoute
 */

export {};
