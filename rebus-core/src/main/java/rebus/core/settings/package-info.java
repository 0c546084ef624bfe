/** Reads settings, and checks them against what the plugins declare. */
package rebus.core.settings;
