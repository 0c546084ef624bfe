package rebus.roads.map;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipFile;

/** The jars that are packed inside ours. Their copies are deleted as they are opened, so even a killed process leaves none. */
final class PackedJars {
    private static final String FOLDER = "/META-INF/graphhopper/";

    private final List<ZipFile> jars = new ArrayList<>();

    PackedJars() throws IOException {
        for (String entry : new String(read(FOLDER + "jars.txt"), StandardCharsets.UTF_8).split(",", -1)) {
            byte[] jar = read(FOLDER + Path.of(entry.strip()).getFileName());
            Path copy = Files.write(Files.createTempFile("rebus-graphhopper", ".jar"), jar);
            jars.add(new ZipFile(copy.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE));
        }
    }

    private static byte[] read(String resource) throws IOException {
        try (InputStream in = PackedJars.class.getResourceAsStream(resource)) {
            if (in == null) {
                throw new FileNotFoundException(resource + " is missing from the jar of rebus-roads");
            }
            return in.readAllBytes();
        }
    }

    /** The entries of this name, in the order of the jars. */
    List<URL> find(String name) {
        return jars.stream()
                .filter(jar -> jar.getEntry(name) != null)
                .map(jar -> url(jar, name))
                .toList();
    }

    private static URL url(ZipFile jar, String name) {
        URLStreamHandler reader = new URLStreamHandler() {
            @Override
            protected URLConnection openConnection(URL url) {
                return new URLConnection(url) {
                    @Override
                    public void connect() {}

                    @Override
                    public InputStream getInputStream() throws IOException {
                        return jar.getInputStream(jar.getEntry(name));
                    }
                };
            }
        };
        try {
            return new URL("packed", "", -1, "/" + name, reader);
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }
}
