/** The days that are open: one writer each, durable before it answers, and improved in the background. */
package rebus.server.days;
