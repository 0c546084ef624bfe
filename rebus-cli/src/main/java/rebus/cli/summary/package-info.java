/** Plans, checks and explanations, put into words that fit a screen. */
package rebus.cli.summary;
