/** Finding names and addresses by what somebody types: unfinished, shortened, without accents or with slips. */
package rebus.io.search;
