package rebus.core.loading;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;

/** Reads files out of jars. */
final class Resources {
    private Resources() {}

    /** Past the JDK's cache, which would hold every jar that was ever loaded open for good. */
    static InputStream open(URL file) throws IOException {
        URLConnection connection = file.openConnection();
        connection.setUseCaches(false);
        return connection.getInputStream();
    }
}
