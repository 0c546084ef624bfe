package rebus.core;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rebus.api.BadInputException;
import rebus.api.PluginException;
import rebus.api.plugin.LaterAddition;
import rebus.api.plugin.Plugin;
import rebus.api.text.Spelling;
import rebus.core.loading.Catalogue;
import rebus.core.loading.Declaration;
import rebus.core.loading.Installation;
import rebus.core.loading.PluginFolder;
import rebus.core.loading.PresetFile;
import rebus.core.settings.Layer;
import rebus.core.settings.SettingsFile;

/**
 * A set of loaded plugins and presets. It is immutable, and stays usable whatever happens to the jars on disk.
 *
 * <p>Plugins are trusted code: they run with all the rights of the program.
 */
public final class Plugins {
    private static final Plugins NONE = new Plugins(Catalogue.EMPTY);

    private final Catalogue catalogue;
    private final List<LoadedPlugin> listing;

    private Plugins(Catalogue catalogue) {
        this.catalogue = catalogue;
        this.listing = listed(catalogue.plugins());
    }

    /** No plugins at all, not even the built-in ones. */
    public static Plugins none() {
        return NONE;
    }

    /**
     * Those on the program's module path and class path.
     *
     * @throws PluginException if one cannot be loaded, or two have the same name
     */
    public static Plugins installed() {
        return new Plugins(Installation.read());
    }

    /**
     * The installed ones, and those now in a folder. Each jar, and each subfolder of jars, has its own class loader,
     * and a modular one its own module layer.
     *
     * @throws BadInputException if the folder cannot be read
     * @throws PluginException with a line for each jar that cannot be loaded
     */
    public static Plugins load(Path folder) {
        return new Plugins(PluginFolder.read(folder, Installation.read()));
    }

    /**
     * These and some more. One with the name of a {@link LaterAddition} takes its place.
     *
     * @throws PluginException if one is wrongly declared, or its name is taken
     */
    public Plugins with(Plugin... plugins) {
        Catalogue.Builder more = catalogue.toBuilder();
        Arrays.stream(plugins).forEach(plugin -> more.addGiven(plugin));
        return new Plugins(more.build());
    }

    /** Each plugin, by kind and then by name. */
    public List<LoadedPlugin> list() {
        return listing;
    }

    /** What may be a slip, such as a plugin class that is not listed, or one in a built-in's place. Show these to the user. */
    public List<String> warnings() {
        return catalogue.warnings();
    }

    /** The names of the presets, sorted. */
    public List<String> presets() {
        return catalogue.presets().stream()
                .map(PresetFile::preset)
                .distinct()
                .sorted()
                .toList();
    }

    /**
     * The settings of a preset, to which dropped jars may have contributed.
     *
     * @throws BadInputException if there is none of that name
     */
    public Settings preset(String name) {
        if (!presets().contains(name)) {
            String advice = presets().isEmpty()
                    ? "; add rebus-objectives to the program, or start from Settings.none()"
                    : " among " + String.join(", ", presets()) + Spelling.suggestion(name, presets());
            throw new BadInputException("", "there is no preset \"" + name + "\"" + advice);
        }
        List<PresetFile> files = catalogue.presets().stream()
                .filter(file -> file.preset().equals(name))
                .sorted(Comparator.comparingInt(PresetFile::precedence).thenComparing(PresetFile::source))
                .toList();
        Settings settings = Settings.none();
        for (PresetFile file : files) {
            settings = settings.withLayer(
                    Layer.ofPreset(SettingsFile.parse(file.text(), file.source()), additionsShippedWith(file)));
        }
        return settings.fittedTo(this);
    }

    private Set<String> additionsShippedWith(PresetFile file) {
        List<Declaration> additions = Stream.concat(catalogue.plugins().stream(), catalogue.displaced().stream())
                .filter(declared -> declared.isAddition() && file.isShippedWith(declared))
                .toList();
        return listed(additions).stream().map(LoadedPlugin::keyPrefix).collect(Collectors.toSet());
    }

    private static List<LoadedPlugin> listed(List<Declaration> plugins) {
        List<LoadedPlugin> all = new ArrayList<>();
        for (PluginKind kind : PluginKind.values()) {
            plugins.stream()
                    .filter(declaration -> kind.contract().isInstance(declaration.plugin()))
                    .sorted(Comparator.comparing(Declaration::name))
                    .forEach(declaration -> all.add(new LoadedPlugin(kind, declaration)));
        }
        return List.copyOf(all);
    }

    @Override
    public String toString() {
        return listing.toString();
    }
}
