package rebus.core.loading;

import com.google.common.collect.Maps;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.InvalidModuleDescriptorException;
import java.lang.module.ModuleDescriptor;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * What a jar says that it provides and needs.
 *
 * @param apiVersion the version of the API that its manifest asks for
 * @param providers class names by the name of their service, from both {@code module-info} and {@code META-INF/services}
 */
record DroppedJar(
        String name,
        Path copy,
        Optional<ModuleDescriptor> module,
        Optional<String> apiVersion,
        Map<String, Set<String>> providers,
        List<String> classes) {
    private static final String SERVICES = "META-INF/services/";

    static DroppedJar read(String name, Path copy) throws IOException {
        try (JarFile jar = new JarFile(copy.toFile(), false, ZipFile.OPEN_READ, Runtime.version())) {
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
            Optional<String> apiVersion = Optional.ofNullable(jar.getManifest())
                    .map(manifest -> manifest.getMainAttributes().getValue("Rebus-Api-Version"));
            List<String> classes = jar.versionedStream()
                    .map(JarEntry::getName)
                    .filter(file -> file.endsWith(".class") && !file.endsWith("-info.class"))
                    .map(file -> file.substring(0, file.lastIndexOf('.')).replace('/', '.'))
                    .sorted()
                    .toList();
            return new DroppedJar(name, copy, module, apiVersion, providers, classes);
        } catch (ZipException | EOFException corrupt) {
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
