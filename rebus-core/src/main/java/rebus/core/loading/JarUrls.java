package rebus.core.loading;

import com.google.common.net.PercentEscaper;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** URLs that look like those of a dropped jar on the class path, but are read from its copy. */
final class JarUrls extends URLStreamHandler {
    private static final PercentEscaper IN_PATH = new PercentEscaper("/-._~$&+,;=@()", false);
    private static final Map<String, List<?>> LAST_SEEN = new ConcurrentHashMap<>();

    private final JarFile copy;
    private final String root;

    JarUrls(JarFile copy, Path original) throws IOException {
        this.copy = copy;
        this.root = original.toRealPath().toUri().toURL().toString().replace("!", "%21") + "!/";
        List<?> seen = List.of(Files.getLastModifiedTime(original), Files.size(original));
        List<?> before = LAST_SEEN.put(root, seen);
        if (before != null && !before.equals(seen)) {
            // A URL that is made anew from the text of ours reads through the JDK's cache, which this clears of the old
            // jar.
            ((JarURLConnection) new URL("jar:" + root).openConnection())
                    .getJarFile()
                    .close();
        }
    }

    URL of(String entry) {
        return Resources.url("jar", root + IN_PATH.escape(entry), this);
    }

    /** A URL that is relative to one of ours comes here too. */
    @Override
    protected void parseURL(URL url, String relative, int start, int limit) {
        try {
            URL resolved = new URL(new URL("jar:" + url.getFile()), relative);
            setURL(url, "jar", "", -1, "", null, resolved.getFile(), null, resolved.getRef());
        } catch (MalformedURLException wrong) {
            throw new IllegalArgumentException(wrong.getMessage(), wrong);
        }
    }

    @Override
    protected URLConnection openConnection(URL url) throws IOException {
        return url.getFile().startsWith(root) ? new Connection(url) : new URL(url.toString()).openConnection();
    }

    private final class Connection extends JarURLConnection {
        Connection(URL url) throws MalformedURLException {
            super(url);
        }

        @Override
        public void connect() {}

        @Override
        public JarFile getJarFile() {
            return copy;
        }

        @Override
        public InputStream getInputStream() throws IOException {
            JarEntry entry = getJarEntry();
            if (entry == null) {
                throw new FileNotFoundException(url.toString());
            }
            return copy.getInputStream(entry);
        }

        @Override
        public long getContentLengthLong() {
            JarEntry entry = getEntryName() == null ? null : copy.getJarEntry(getEntryName());
            return entry == null ? -1 : entry.getSize();
        }
    }
}
