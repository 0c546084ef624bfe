/** Text handling that the modules of REBUS share. It is not for plugins, and may change. */
package rebus.api.text;
