package rebus.core.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import rebus.api.BadInputException;
import rebus.api.plugin.LaterAddition;
import rebus.core.LoadedPlugin;
import rebus.core.Plugins;

/** Keeps the promises of {@link LaterAddition} among layers of settings. */
public final class LaterAdditions {
    private LaterAdditions() {}

    /**
     * The layers without the keys that were meant for another plugin of the same name.
     *
     * @throws BadInputException if a plan was made with a plugin whose name only an addition has now
     */
    public static Layers fitted(Layers given, Plugins plugins) {
        List<Layer> layers = given.list();
        List<Layer> fitted = new ArrayList<>();
        for (int index = 0; index < layers.size(); index++) {
            Layer layer = layers.get(index);
            if (layer.recordedKeys().isEmpty()) {
                fitted.add(withoutKeysOf(
                        layer,
                        layer.additions().stream()
                                .filter(prefix -> RecordedSettings.isTakenOver(prefix, plugins))
                                .collect(Collectors.toSet())));
            } else {
                Set<String> additions = RecordedSettings.additions(plugins).stream()
                        .map(LoadedPlugin::keyPrefix)
                        .collect(Collectors.toSet());
                fitted.replaceAll(earlier -> withoutKeysOf(earlier, additions));
                fitted.add(ofPlan(layer, new Layers(layers.subList(index + 1, layers.size())), plugins));
            }
        }
        return fitted.equals(layers) ? given : new Layers(fitted);
    }

    private static Layer withoutKeysOf(Layer layer, Set<String> prefixes) {
        return prefixes.isEmpty() ? layer : layer.without(key -> prefixes.contains(Keys.pluginPrefix(key)));
    }

    private static Layer ofPlan(Layer layer, Layers later, Plugins plugins) {
        Layers plan = Layers.NONE.with(layer);
        RecordedSettings recorded = RecordedSettings.of(plugins, plan.asMap());
        for (String prefix : recorded.gone()) {
            if (!later.asMap().containsKey(Keys.enabled(prefix))) {
                throw new BadInputException(List.of(plan.fault(
                        Keys.enabled(prefix),
                        "the plan was made with another plugin of this name, which is not loaded; put its jar in the"
                                + " plugin folder, or do without it by setting " + Keys.enabled(prefix) + "=false")));
            }
        }
        // Whoever sets a key of an addition over an older plan wants to see that plan with it.
        Set<String> askedFor =
                later.asMap().keySet().stream().map(Keys::pluginPrefix).collect(Collectors.toSet());
        String source =
                layer.settings().stream().map(Setting::source).findFirst().orElse("");
        List<Setting> settings = new ArrayList<>();
        for (Map.Entry<String, String> entry : recorded.values().entrySet()) {
            if (plan.asMap().containsKey(entry.getKey()) || !askedFor.contains(Keys.pluginPrefix(entry.getKey()))) {
                settings.add(new Setting(entry.getKey(), entry.getValue(), source, 0));
            }
        }
        return layer.holding(settings);
    }
}
