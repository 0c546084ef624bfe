package rebus.roads.map;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import org.jspecify.annotations.Nullable;
import rebus.api.plugin.ParameterValues;
import rebus.api.plugin.RoadNetwork;
import rebus.api.plugin.StreetMap;

/**
 * Runs GraphHopper and Lucene from the jars that are packed in ours. Some share packages, so no module path can hold them; and in a
 * loader of their own they cost nothing until a map is opened, and clash with no library of the program around us.
 */
final class GraphHopperLoader extends ClassLoader {
    private static final String NETWORK = "rebus.roads.graphhopper.GraphHopperNetwork";
    private static final String STREETS = "rebus.roads.streets.ExtractStreets";

    private static @Nullable GraphHopperLoader shared;

    private final PackedJars jars;

    private GraphHopperLoader(PackedJars jars) {
        // With ours as the parent, GraphHopper's logging would find providers that are bound to another SLF4J.
        super("graphhopper", getPlatformClassLoader());
        this.jars = jars;
    }

    static RoadNetwork open(Path map, Path cache, ParameterValues parameters) throws IOException {
        return open(RoadNetwork.class, NETWORK, map, cache, parameters);
    }

    static StreetMap openStreets(Path map, Path cache, String section) throws IOException {
        return open(StreetMap.class, STREETS, map, cache, section);
    }

    /** Calls the one public constructor of a class. */
    private static <T> T open(Class<T> contract, String name, Path map, Path cache, Object options) throws IOException {
        ClassLoader loader = shared();
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        // GraphHopper's libraries look for classes and XML parsers in the thread's loader.
        thread.setContextClassLoader(loader);
        try {
            return contract.cast(loader.loadClass(name).getConstructors()[0].newInstance(map, cache, options));
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof IOException failure) {
                throw failure;
            }
            if (e.getCause() instanceof RuntimeException failure) {
                throw failure;
            }
            if (e.getCause() instanceof OutOfMemoryError) {
                throw new IOException(
                        "there is too little memory to load " + map
                                + "; cut the extract to the area served, or give more, as in JAVA_OPTS=-Xmx8g",
                        e);
            }
            throw new IOException("GraphHopper failed on " + map + ": " + e.getCause(), e);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("The jar of rebus-roads is incomplete", e);
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    private static synchronized GraphHopperLoader shared() throws IOException {
        if (shared == null) {
            shared = new GraphHopperLoader(new PackedJars());
        }
        return shared;
    }

    /** Takes a class from this module or the packed jars if it is there, and only otherwise from the program around us. */
    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            if (loaded != null) {
                return loaded;
            }
            String file = name.replace('.', '/') + ".class";
            try (InputStream in = name.startsWith("rebus.roads.")
                    ? GraphHopperLoader.class.getResourceAsStream("/" + file)
                    : openPacked(file)) {
                if (in == null) {
                    return Class.forName(name, false, GraphHopperLoader.class.getClassLoader());
                }
                byte[] code = in.readAllBytes();
                return defineClass(name, code, 0, code.length);
            } catch (IOException e) {
                throw new ClassNotFoundException(name, e);
            }
        }
    }

    private @Nullable InputStream openPacked(String name) throws IOException {
        URL url = findResource(name);
        return url == null ? null : url.openStream();
    }

    @Override
    protected @Nullable URL findResource(String name) {
        return jars.find(name).stream().findFirst().orElse(null);
    }

    @Override
    protected Enumeration<URL> findResources(String name) {
        return Collections.enumeration(jars.find(name));
    }
}
