import { createContext, useContext } from '../preact.js';

/** @import { Board, Lane, Trip } from '../day/board.js' */

/** @typedef {{ vehicle?: string, job?: string, kind?: string }} Selection a vehicle, or a trip and one of its stops */

/**
 * What every part of an open day's screen shares.
 * @typedef {object} Desk
 * @property {import('../api/types.js').Grant} me
 * @property {boolean} mayChange false for a viewer, and on a closed day
 * @property {import('../api/day.js').DayApi} api
 * @property {Board} board
 * @property {import('../queue/useBacklog.js').Backlog} backlog
 * @property {number} now
 * @property {Selection} selection
 * @property {Trip} [trip] the selected trip
 * @property {Lane} [lane] the selected vehicle, or that of the selected trip
 * @property {(selection: Selection) => void} select
 * @property {(trip?: Trip, returns?: boolean) => void} book opens a new booking, the change of a trip, or its return
 * @property {(dialog: import('preact').ComponentChild) => void} show
 * @property {() => void} dismiss closes the dialog
 * @property {(words: string, outcome?: import('../api/types.js').Outcome) => void} report closes the dialog, says
 *   what was done, lists the trips that changed vehicle by it, and offers to take it back
 */

export const DeskContext = createContext(/** @type {Desk | undefined} */ (undefined));

export const useDesk = () => /** @type {Desk} */ (useContext(DeskContext));
