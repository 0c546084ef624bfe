/** Between schedules and plans: publishing, reading back, checking and explaining. */
package rebus.core.outcome;
