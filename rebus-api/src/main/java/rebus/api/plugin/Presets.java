package rebus.api.plugin;

import java.net.URL;
import java.util.Map;

/**
 * The settings files that a jar contributes to named presets. It is listed for {@link java.util.ServiceLoader} like a plugin.
 *
 * <p>A preset is all the files of its name, read in order of {@link #precedence()}. So each jar sets the keys of its own
 * plugins, and a vendor's jar can change the preset {@code default} or add others.
 */
public interface Presets {
    /** For each preset's name, a YAML or properties file among the jar's resources, as {@link Class#getResource} finds it. */
    Map<String, URL> files();

    /** Where files of one preset set the same key, the higher precedence wins. The jars of REBUS have 0. */
    default int precedence() {
        return 1;
    }
}
