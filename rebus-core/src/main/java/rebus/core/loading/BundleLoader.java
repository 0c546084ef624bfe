package rebus.core.loading;

import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.Manifest;
import org.jspecify.annotations.Nullable;

/**
 * Loads a bundle's classes and resources from the copies of its jars, as the class path would from the jars themselves.
 * The superclass has only what their manifests name under {@code Class-Path}.
 */
final class BundleLoader extends URLClassLoader {
    static {
        registerAsParallelCapable();
    }

    private final List<DroppedJar> jars;
    private final List<URL> classPath = new ArrayList<>();

    BundleLoader(String name, List<DroppedJar> jars) throws MalformedURLException {
        super(name, new URL[0], new PluginParent());
        this.jars = jars;
        List<URI> locations = jars.stream().map(jar -> jar.copy().location()).toList();
        for (URI location : locations) {
            classPath.add(location.toURL());
        }
        for (DroppedJar jar : jars) {
            for (URI other : jar.classPath()) {
                if (!locations.contains(other)) {
                    classPath.add(other.toURL());
                    addURL(other.toURL());
                }
            }
        }
    }

    /** For libraries that search the class path. */
    @Override
    public URL[] getURLs() {
        return classPath.toArray(URL[]::new);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        for (DroppedJar jar : jars) {
            JarEntry entry = jar.copy().getJarEntry(ClassFile.resourceOf(name));
            if (entry != null) {
                try {
                    return define(name, jar.copy(), entry);
                } catch (IOException unreadable) {
                    throw new ClassNotFoundException(name, unreadable);
                }
            }
        }
        return super.findClass(name);
    }

    @Override
    protected @Nullable Class<?> findClass(@Nullable String module, String name) {
        try {
            return findClass(name);
        } catch (ClassNotFoundException absent) {
            return null;
        }
    }

    @Override
    public @Nullable URL findResource(String name) {
        List<URL> found = inJars(name);
        return found.isEmpty() ? super.findResource(name) : found.get(0);
    }

    @Override
    protected @Nullable URL findResource(@Nullable String module, String name) {
        return findResource(name);
    }

    @Override
    public Enumeration<URL> findResources(String name) throws IOException {
        List<URL> found = inJars(name);
        found.addAll(Collections.list(super.findResources(name)));
        return Collections.enumeration(found);
    }

    /** What a module provides is listed too, so that it is found even if the bundle could get no layer. */
    private List<URL> inJars(String name) {
        List<URL> found = new ArrayList<>();
        jars.forEach(jar -> jar.copy().find(name).ifPresent(found::add));
        jars.stream()
                .flatMap(jar -> jar.module().stream())
                .flatMap(module -> module.provides().stream())
                .filter(provides -> name.equals(DroppedJar.SERVICES + provides.service()))
                .forEach(provides -> found.add(Resources.holding(name, String.join("\n", provides.providers()))));
        return found;
    }

    private Class<?> define(String name, JarCopy jar, JarEntry entry) throws IOException {
        byte[] bytes;
        try (InputStream in = jar.getInputStream(entry)) {
            bytes = in.readAllBytes();
        }
        URL location = jar.location().toURL();
        describePackage(ClassFile.packageOf(name), jar.getManifest(), location);
        return defineClass(name, bytes, 0, bytes.length, new CodeSource(location, entry.getCodeSigners()));
    }

    /** Libraries read their own version from their package. */
    private void describePackage(String name, @Nullable Manifest manifest, URL location) {
        if (manifest != null && !name.isEmpty() && getDefinedPackage(name) == null) {
            try {
                definePackage(name, manifest, location);
            } catch (IllegalArgumentException defined) {
                // Another thread came first.
            }
        }
    }
}
