package rebus.core.loading;

import com.google.common.base.Splitter;
import com.google.common.collect.Maps;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.InvalidModuleDescriptorException;
import java.lang.module.ModuleDescriptor;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipException;

/**
 * What a jar says that it provides and needs.
 *
 * @param apiVersion the version of the API that its manifest asks for
 * @param classPath the other files that its manifest names
 * @param providers class names by the name of their service, from both {@code module-info} and {@code META-INF/services}
 */
record DroppedJar(
        String name,
        JarCopy copy,
        Optional<ModuleDescriptor> module,
        Optional<String> apiVersion,
        List<URI> classPath,
        Map<String, Set<String>> providers,
        List<String> classes) {
    static final String SERVICES = "META-INF/services/";

    static DroppedJar read(String name, Path file) throws IOException {
        try {
            JarCopy jar = JarCopy.of(file);
            Optional<ModuleDescriptor> module = descriptorOf(jar);
            Map<String, Set<String>> providers = new TreeMap<>();
            for (ModuleDescriptor.Provides provides :
                    module.map(ModuleDescriptor::provides).orElse(Set.of())) {
                providers.put(provides.service(), new LinkedHashSet<>(provides.providers()));
            }
            for (JarEntry entry : jar.stream().toList()) {
                if (entry.getName().startsWith(SERVICES) && !entry.isDirectory()) {
                    providers
                            .computeIfAbsent(
                                    entry.getName().substring(SERVICES.length()), unused -> new LinkedHashSet<>())
                            .addAll(classNames(jar, entry));
                }
            }
            List<String> classes = jar.versionedStream()
                    .map(JarEntry::getName)
                    .filter(entry -> entry.endsWith(".class") && !entry.endsWith("-info.class"))
                    .map(entry -> entry.substring(0, entry.lastIndexOf('.')).replace('/', '.'))
                    .sorted()
                    .toList();
            return new DroppedJar(
                    name, jar, module, attribute(jar, "Rebus-Api-Version"), classPathOf(jar), providers, classes);
        } catch (ZipException | EOFException | SecurityException corrupt) {
            throw new LoadingFault("is not a readable jar (" + corrupt.getMessage() + "); copy or build it again");
        }
    }

    /** What it provides for REBUS, as opposed to the services of libraries. */
    Map<String, Set<String>> ourProviders() {
        return Maps.filterEntries(
                providers,
                listing -> listing.getKey().startsWith("rebus.")
                        && !listing.getValue().isEmpty());
    }

    /** Its descriptor, unless that is a library's, as merging jars into one often leaves. */
    Optional<ModuleDescriptor> pluginModule() {
        return module.filter(descriptor -> Stream.concat(
                        descriptor.requires().stream().map(ModuleDescriptor.Requires::name),
                        descriptor.provides().stream().map(ModuleDescriptor.Provides::service))
                .anyMatch(name -> name.startsWith("rebus.")));
    }

    private static Optional<String> attribute(JarFile jar, String name) throws IOException {
        return Optional.ofNullable(jar.getManifest())
                .map(manifest -> manifest.getMainAttributes().getValue(name));
    }

    /** As on the class path, an entry that names no file is passed over. */
    private static List<URI> classPathOf(JarCopy jar) throws IOException {
        List<URI> files = new ArrayList<>();
        for (String entry : Splitter.on(' ')
                .omitEmptyStrings()
                .split(attribute(jar, "Class-Path").orElse(""))) {
            try {
                files.add(jar.location().resolve(entry));
            } catch (IllegalArgumentException malformed) {
                // It is no URI.
            }
        }
        files.removeIf(file -> !"file".equalsIgnoreCase(file.getScheme()));
        return files;
    }

    private static Optional<ModuleDescriptor> descriptorOf(JarFile jar) throws IOException {
        JarEntry entry = jar.getJarEntry("module-info.class");
        if (entry == null) {
            return Optional.empty();
        }
        try (InputStream in = jar.getInputStream(entry)) {
            return Optional.of(ModuleDescriptor.read(in));
        } catch (InvalidModuleDescriptorException invalid) {
            throw new LoadingFault(
                    String.valueOf(invalid.getMessage()).startsWith("Unsupported major.minor")
                            ? Failures.describe(new UnsupportedClassVersionError())
                            : "has a damaged module-info (" + invalid.getMessage() + "); build it again");
        }
    }

    private static List<String> classNames(JarFile jar, JarEntry entry) throws IOException {
        try (InputStream in = jar.getInputStream(entry)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .replace("\uFEFF", "")
                    .lines()
                    .map(line -> line.replaceFirst("#.*", "").strip())
                    .filter(line -> !line.isEmpty())
                    .toList();
        }
    }
}
