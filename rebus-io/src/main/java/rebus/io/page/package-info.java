/** Offline HTML pages in one style, in which users' text stays text. For the modules of REBUS only. */
package rebus.io.page;
