package rebus.core.loading;

import java.sql.Driver;
import java.sql.DriverManager;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/**
 * {@link DriverManager} looks for drivers only once, through the context loader of whoever asks first. Left to itself it
 * would know either the program's drivers or one plugin's.
 */
final class JdbcDrivers {
    private JdbcDrivers() {}

    /** Registers the program's drivers, and then the bundle's. A driver keeps its bundle in memory for good. */
    static void register(ClassLoader bundle) {
        var unusedDrivers = DriverManager.getDrivers();
        try (var unused = new ContextLoader(bundle)) {
            // A driver registers itself as its class is initialised.
            ServiceLoader.load(Driver.class, bundle).forEach(driver -> {});
        } catch (ServiceConfigurationError | LinkageError unusable) {
            // As on the class path, a plugin that needs this driver is told that there is no suitable one.
        }
    }
}
