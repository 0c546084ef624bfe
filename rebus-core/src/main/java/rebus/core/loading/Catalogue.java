package rebus.core.loading;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rebus.api.PluginException;
import rebus.api.plugin.Plugin;
import rebus.api.plugin.Presets;
import rebus.core.PluginKind;

/**
 * Plugins with distinct names, and the files of presets.
 *
 * @param displaced the later additions whose names other plugins have
 */
public record Catalogue(
        List<Declaration> plugins, List<Declaration> displaced, List<PresetFile> presets, List<String> warnings) {
    /** Nothing. */
    public static final Catalogue EMPTY = new Catalogue(List.of(), List.of(), List.of(), List.of());

    /** The interfaces under which a jar may list its providers. */
    static final List<Class<?>> SERVICES = Stream.<Class<?>>concat(
                    Arrays.stream(PluginKind.values()).map(PluginKind::contract),
                    Stream.of(Plugin.class, Presets.class))
            .toList();

    /** For a catalogue with more in it. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Takes providers, and collects the faults of all of them. */
    public static final class Builder {
        private final List<Declaration> plugins;
        private final List<Declaration> displaced;
        private final List<PresetFile> presets;
        private final List<String> warnings;
        private final List<String> faults = new ArrayList<>();
        private @Nullable Throwable firstCause;

        private Builder(Catalogue start) {
            plugins = new ArrayList<>(start.plugins);
            displaced = new ArrayList<>(start.displaced);
            presets = new ArrayList<>(start.presets);
            warnings = new ArrayList<>(start.warnings);
        }

        /** Takes a plugin that a program has made. */
        public void addGiven(Plugin plugin) {
            add(plugin, Installation.jarOf(plugin.getClass()), true);
        }

        /** Takes a plugin or a provider of presets that a jar lists. */
        void add(Object provider, String jar) {
            add(provider, jar, false);
        }

        private void add(Object provider, String jar, boolean isGiven) {
            try (var unused = ContextLoader.of(provider)) {
                if (provider instanceof Plugin plugin) {
                    addPlugin(plugin, jar, isGiven);
                }
                if (provider instanceof Presets files) {
                    addPresets(files, jar);
                }
            } catch (IOException | RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
                refuse(jar + ": " + provider.getClass().getName(), thrown);
            }
        }

        void warn(String message) {
            warnings.add(message);
        }

        /** Notes that the subject, which starts with a jar's name, has failed. */
        void refuse(String subject, Throwable thrown) {
            faults.add(subject + " " + Failures.describe(thrown));
            if (firstCause == null) {
                firstCause = thrown;
            }
        }

        /**
         * The catalogue.
         *
         * @throws PluginException with a line for each fault, if there was any
         */
        public Catalogue build() {
            if (!faults.isEmpty()) {
                throw new PluginException(String.join("\n", faults), firstCause);
            }
            return new Catalogue(
                    List.copyOf(plugins), List.copyOf(displaced), List.copyOf(presets), List.copyOf(warnings));
        }

        private void addPlugin(Plugin plugin, String jar, boolean isGiven) {
            if (Arrays.stream(PluginKind.values())
                    .noneMatch(kind -> kind.contract().isInstance(plugin))) {
                throw new LoadingFault("is of no kind of plugin; implement CostTerm, Constraint or another subtype");
            }
            Declaration declared = Declaration.of(plugin, jar, isGiven);
            Optional<Declaration> namesake = plugins.stream()
                    .filter(other -> other.name().equals(declared.name()))
                    .findFirst();
            if (namesake.isEmpty()) {
                plugins.add(declared);
            } else if (namesake.get().isAddition() == declared.isAddition()) {
                throw new LoadingFault("is called \"" + declared.name() + "\", as is a plugin in "
                        + namesake.get().jar() + "; remove one of the two, or rename it");
            } else if (declared.isAddition()) {
                displace(declared, namesake.get());
            } else {
                plugins.set(plugins.indexOf(namesake.get()), declared);
                displace(namesake.get(), declared);
            }
        }

        private void displace(Declaration addition, Declaration by) {
            displaced.add(addition);
            warn(by.jar() + ": \"" + by.name() + "\" takes the place of the plugin of that name in " + addition.jar()
                    + "; to have both, rename it");
        }

        private void addPresets(Presets provider, String jar) throws IOException {
            for (Map.Entry<String, URL> file : provider.files().entrySet()) {
                String path = file.getValue().toString();
                try (InputStream in = Resources.open(file.getValue())) {
                    String text = new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\uFEFF", "");
                    String source = jar + ", " + path.substring(path.lastIndexOf('/') + 1);
                    presets.add(
                            new PresetFile(file.getKey(), provider.precedence(), source, text, provider.getClass()));
                }
            }
        }
    }
}
