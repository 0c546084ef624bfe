/** The answer: routes with their times, cost and statistics. Every type here is immutable. */
package rebus.api.plan;
