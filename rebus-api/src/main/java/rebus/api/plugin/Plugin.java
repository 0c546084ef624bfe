package rebus.api.plugin;

import java.util.List;

/**
 * What every plugin declares. Listings, validation, error messages and the console's forms all follow from it.
 *
 * <p>A plugin is a public class with a public constructor without arguments, which implements one of the subtypes and is
 * listed for {@link java.util.ServiceLoader} under that subtype. One instance serves all days and threads, so it holds no state.
 * {@link DeclaredPlugin} implements these three methods.
 *
 * <p>Parameters can come from a plan file or a call, so no plugin but a {@link TravelSource} or an {@link ExportFormat} may open a file or a host that one names.
 */
public interface Plugin {
    /** Its name in settings, costs and messages: lower-case letters, digits and hyphens, unique among all plugins. */
    String name();

    /** One sentence on what it does. */
    String description();

    /** Its parameters. {@code enabled}, and a cost term's {@code weight}, exist without being declared. */
    default List<Parameter<?>> parameters() {
        return List.of();
    }
}
