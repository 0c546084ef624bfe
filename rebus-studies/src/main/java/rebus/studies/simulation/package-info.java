/** Lives through a day on the live-day API, with a virtual clock and seeded disturbances. Start at {@link rebus.studies.simulation.Simulation}. */
package rebus.studies.simulation;
