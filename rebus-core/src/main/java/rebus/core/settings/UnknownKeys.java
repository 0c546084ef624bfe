package rebus.core.settings;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import rebus.api.text.Spelling;
import rebus.core.LoadedPlugin;
import rebus.core.PluginKind;

/** Words the refusal of a key that nothing declares. */
final class UnknownKeys {
    private static final String FREE_NAME = "<name>";

    private UnknownKeys() {}

    /** The prefix is a vehicle's, or empty; neither the key nor the known ones include it. */
    static String explain(
            String prefix, String key, boolean isRecorded, List<String> known, Collection<LoadedPlugin> plugins) {
        String[] parts = key.split("\\.", 4);
        String name = parts.length > 1 ? parts[1] : "";
        Optional<LoadedPlugin> named =
                plugins.stream().filter(plugin -> plugin.name().equals(name)).findFirst();
        List<String> candidates = known.stream()
                .map(candidate -> parts.length > 3 ? candidate.replace(FREE_NAME, parts[3]) : candidate)
                .toList();
        List<String> ofNamed = candidates.stream()
                .filter(candidate ->
                        named.isPresent() && candidate.startsWith(named.get().keyPrefix() + "."))
                .toList();
        // By edits alone, "quad" would be nearer to "enabled" than to "quadratic".
        String suggestion = candidates.stream()
                .filter(candidate -> candidate.startsWith(key))
                .findFirst()
                .or(() -> Spelling.nearest(key, ofNamed.isEmpty() ? candidates : ofNamed))
                .map(nearest -> "; did you mean \"" + Keys.join(prefix, nearest) + "\"?")
                .orElse("");
        if (named.isEmpty() && parts.length > 2 && isSectionOfPlugins(parts[0])) {
            String missing = "no plugin called \"" + name + "\" is loaded";
            return isRecorded
                    ? missing + "; put its jar in the plugin folder, or do without it by setting " + parts[0] + "."
                            + name + ".enabled=false"
                    : missing + (suggestion.isEmpty() ? "." : suggestion)
                            + " If the name is right, put the plugin's jar in the plugin folder";
        }
        return "there is no such setting" + suggestion;
    }

    private static boolean isSectionOfPlugins(String section) {
        return List.of(PluginKind.values()).stream()
                .anyMatch(kind -> kind.section().equals(section));
    }
}
