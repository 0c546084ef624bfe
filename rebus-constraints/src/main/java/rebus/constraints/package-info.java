/** The rules of section 2 of the paper: windows, ride time and capacity. */
package rebus.constraints;
