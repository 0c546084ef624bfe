/** Day files, plan files and the report. */
package rebus.io;
