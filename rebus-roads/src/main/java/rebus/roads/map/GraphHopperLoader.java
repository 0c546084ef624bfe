package rebus.roads.map;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rebus.api.plugin.RoadNetwork;

/**
 * Runs GraphHopper from the jars that are packed in ours. They share packages, so no module path can hold them; and in a
 * loader of their own they cost nothing until a map is opened, and clash with no library of the program around us.
 */
final class GraphHopperLoader extends URLClassLoader {
    private static final String JARS = "/META-INF/graphhopper/";
    private static final String NETWORK = "rebus.roads.graphhopper.GraphHopperNetwork";

    private static @Nullable GraphHopperLoader shared;

    private GraphHopperLoader(List<URL> jars) {
        // With ours as the parent, GraphHopper's logging would find providers that are bound to another SLF4J.
        super("graphhopper", jars.toArray(URL[]::new), getPlatformClassLoader());
    }

    static RoadNetwork open(Path map, Path cache, double maxSnapMetres, double timeFactor) throws IOException {
        ClassLoader loader = shared();
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        // GraphHopper compiles its weighting when it loads a map, against the classes of the thread's loader.
        thread.setContextClassLoader(loader);
        try {
            return loader.loadClass(NETWORK)
                    .asSubclass(RoadNetwork.class)
                    .getConstructor(Path.class, Path.class, double.class, double.class)
                    .newInstance(map, cache, maxSnapMetres, timeFactor);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof IOException failure) {
                throw failure;
            }
            if (e.getCause() instanceof RuntimeException failure) {
                throw failure;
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
            shared = new GraphHopperLoader(unpackJars());
        }
        return shared;
    }

    private static List<URL> unpackJars() throws IOException {
        Path folder = Files.createTempDirectory("rebus-graphhopper");
        folder.toFile().deleteOnExit();
        List<URL> jars = new ArrayList<>();
        for (String entry : new String(resource(JARS + "jars.txt"), StandardCharsets.UTF_8).split(",", -1)) {
            Path jar = folder.resolve(Path.of(entry.strip()).getFileName());
            jar.toFile().deleteOnExit();
            Files.write(jar, resource(JARS + jar.getFileName()));
            jars.add(jar.toUri().toURL());
        }
        return jars;
    }

    private static byte[] resource(String name) throws IOException {
        try (InputStream in = GraphHopperLoader.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new FileNotFoundException(name + " is missing from the jar of rebus-roads");
            }
            return in.readAllBytes();
        }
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
            if (name.startsWith("rebus.roads.")) {
                return defineOurs(name, file);
            }
            return findResource(file) != null
                    ? findClass(name)
                    : Class.forName(name, false, GraphHopperLoader.class.getClassLoader());
        }
    }

    private Class<?> defineOurs(String name, String file) throws ClassNotFoundException {
        try {
            byte[] code = resource("/" + file);
            return defineClass(name, code, 0, code.length);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }
}
