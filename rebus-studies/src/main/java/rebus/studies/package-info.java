/** A study from its start to its files. */
package rebus.studies;
