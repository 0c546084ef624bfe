/** A vendor's variant of REBUS: its own name, a rule of its own, and its own default preset. */
package citybus;
