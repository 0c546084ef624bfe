/** The listing of plugins, and the project that a new one starts from. */
package rebus.cli.plugins;
