/** The command line as a program that can be started, under its own name or a vendor's. */
package rebus.cli;
