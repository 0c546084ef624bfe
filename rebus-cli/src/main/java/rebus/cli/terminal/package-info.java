/** Talking to a person at a terminal, or to a pipe: lines, tables, progress and Ctrl-C. */
package rebus.cli.terminal;
