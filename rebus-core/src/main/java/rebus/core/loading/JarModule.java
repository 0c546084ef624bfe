package rebus.core.loading;

import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.net.URI;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A module with the jar that holds it, if any. Only libraries that search a layer for classes read it. */
final class JarModule extends ModuleReference implements ModuleReader {
    private final Optional<JarCopy> jar;

    JarModule(ModuleDescriptor descriptor, @Nullable DroppedJar jar) {
        super(descriptor, jar == null ? null : jar.copy().location());
        this.jar = Optional.ofNullable(jar).map(DroppedJar::copy);
    }

    @Override
    public ModuleReader open() {
        return this;
    }

    @Override
    public Optional<URI> find(String name) {
        return jar.flatMap(copy -> copy.find(name)).map(url -> URI.create(url.toString()));
    }

    @Override
    public Stream<String> list() {
        return jar.stream().flatMap(JarCopy::versionedStream).map(JarEntry::getName);
    }

    @Override
    public void close() {}
}
