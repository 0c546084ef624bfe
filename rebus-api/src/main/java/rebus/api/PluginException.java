package rebus.api;

import org.jspecify.annotations.Nullable;

/** A plugin could not be loaded, threw, or broke its contract. The message names it and its jar. */
public final class PluginException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** With a message that names the plugin and its jar. */
    public PluginException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
