/** Tests for plugin authors: a {@link rebus.testkit.Trial} of one rule on a {@link rebus.testkit.TinyDay}, and the {@link rebus.testkit.PluginContract}. */
package rebus.testkit;
