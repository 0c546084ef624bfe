package rebus.core.settings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import rebus.api.BadInputException;
import rebus.api.Fault;
import rebus.api.plugin.Plugin;
import rebus.api.text.Spelling;
import rebus.core.LoadedPlugin;
import rebus.core.PluginKind;
import rebus.core.Plugins;
import rebus.core.Settings;

/** Deals each key to the section that declares it, and collects the faults. */
final class Resolution {
    /** Finding the nearest key takes time, and nobody reads more faults than this. */
    private static final int MOST_FAULTS = 100;

    private final Settings settings;
    private final Map<String, Section> general = new LinkedHashMap<>();
    private final Map<LoadedPlugin, Section> ofPlugin = new LinkedHashMap<>();
    private final Map<LoadedPlugin, Map<String, Section>> ofPluginByVehicle = new HashMap<>();
    private final Map<String, String> firstKeyOfVehicle = new LinkedHashMap<>();
    private final Set<String> marks = new HashSet<>();
    private final List<Fault> faults = new ArrayList<>();

    /** Throws {@link BadInputException} unless all is well. */
    Resolution(Plugins plugins, Settings settings) {
        this.settings = settings;
        settings.sections().forEach((prefix, parameters) -> general.put(prefix, new Section(prefix, parameters)));
        plugins.list().forEach(plugin -> ofPlugin.put(plugin, new Section(plugin.keyPrefix(), plugin.parameters())));
        RecordedSettings.additions(plugins).forEach(plugin -> marks.add(RecordedSettings.markOf(plugin.keyPrefix())));
        for (var setting : RetiredPlugins.leftOut(settings, plugins).entrySet()) {
            if (faults.size() == MOST_FAULTS) {
                faults.add(Fault.at("", "the remaining settings were not checked; mend these faults first"));
                throw new BadInputException(faults);
            }
            take(setting.getKey(), setting.getValue())
                    .filter(message -> !settings.wasRecorded(setting.getKey()) || isNews(message))
                    .ifPresent(message -> faults.add(settings.fault(setting.getKey(), message)));
        }
        checkTravelSource();
        ofPlugin.keySet().forEach(this::checkNotForgotten);
        ofPlugin.forEach(this::checkRequired);
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
    }

    Values general(String prefix) {
        return general.getOrDefault(prefix, new Section(prefix, List.of())).values();
    }

    Map<String, String> firstKeyOfVehicle() {
        return firstKeyOfVehicle;
    }

    /** The plugins of one contract that are in use for any vehicle. */
    <P extends Plugin> List<Configured<P>> inUse(Class<P> contract) {
        List<Configured<P>> used = new ArrayList<>();
        ofPlugin.forEach((plugin, base) -> {
            if (plugin.kind().contract() != contract) {
                return;
            }
            if (isInUse(plugin, base)) {
                Map<String, Values> byVehicle = new HashMap<>();
                overrides(plugin)
                        .forEach((id, own) -> byVehicle.put(id, own.over(base).values()));
                used.add(new Configured<>(
                        contract.cast(plugin.plugin()), plugin.name(), plugin.jar(), base.values(), byVehicle));
            }
        });
        return List.copyOf(used);
    }

    Map<String, String> recorded() {
        Map<String, String> recorded = new TreeMap<>();
        recorded.put(CoreSettings.TIMING.name(), general("").get(CoreSettings.TIMING));
        ofPlugin.forEach((plugin, base) -> {
            if (plugin.kind().isRecorded()) {
                recorded.putAll(base.effective());
                if (RecordedSettings.isAddition(plugin) && isInUse(plugin, base)) {
                    recorded.put(RecordedSettings.markOf(plugin.keyPrefix()), "true");
                }
            }
            overrides(plugin)
                    .forEach((id, own) -> own.stated()
                            .forEach((key, text) -> recorded.put(Keys.join(Keys.vehiclePrefix(id), key), text)));
        });
        return recorded;
    }

    /** A plan records several keys of each plugin, and it is enough to hear once that the plugin is missing. */
    private boolean isNews(String message) {
        return faults.stream().noneMatch(fault -> fault.message().equals(message));
    }

    private Optional<String> take(String key, String text) {
        Optional<Keys.OfVehicle> ofVehicle = Keys.ofVehicle(key);
        if (ofVehicle.isPresent()) {
            firstKeyOfVehicle.putIfAbsent(ofVehicle.get().id(), key);
            return takeForVehicle(ofVehicle.get().id(), ofVehicle.get().key(), text);
        }
        if (marks.contains(key)) {
            return Optional.empty();
        }
        Optional<Section> owner = sections().filter(section -> section.has(key)).findFirst();
        if (owner.isPresent()) {
            return owner.get().set(key, text);
        }
        int afterId = key.indexOf(".objectives.");
        if (key.indexOf('.') < afterId) {
            return Optional.of("there is no such setting; did you mean \"" + Keys.VEHICLES
                    + key.substring(key.indexOf('.') + 1) + "\"?");
        }
        List<String> known =
                sections().flatMap(section -> section.keys().stream()).toList();
        return Optional.of(UnknownKeys.explain("", key, settings.wasRecorded(key), known, ofPlugin.keySet()));
    }

    private Optional<String> takeForVehicle(String id, String key, String text) {
        List<String> known = new ArrayList<>();
        for (var entry : ofPlugin.entrySet()) {
            LoadedPlugin plugin = entry.getKey();
            if (plugin.kind() != PluginKind.COST_TERM) {
                continue;
            }
            if (entry.getValue().has(key)) {
                return ofPluginByVehicle
                        .computeIfAbsent(plugin, unused -> new TreeMap<>())
                        .computeIfAbsent(id, unused -> new Section(plugin.keyPrefix(), plugin.parameters()))
                        .set(key, text);
            }
            known.addAll(entry.getValue().keys());
        }
        if (sections().anyMatch(section -> section.has(key))) {
            return Optional.of("only cost terms can differ by vehicle; set " + key + " for all of them");
        }
        return Optional.of(UnknownKeys.explain(
                Keys.vehiclePrefix(id),
                key,
                settings.wasRecorded(Keys.join(Keys.vehiclePrefix(id), key)),
                known,
                ofPlugin.keySet()));
    }

    private void checkTravelSource() {
        List<String> known = Stream.concat(
                        Stream.of(CoreSettings.NO_SOURCE),
                        ofPlugin.keySet().stream()
                                .filter(plugin -> plugin.kind() == PluginKind.TRAVEL_SOURCE)
                                .map(LoadedPlugin::name))
                .toList();
        if (!known.contains(travelSource())) {
            faults.add(settings.fault(
                    "travel.source",
                    "\"" + travelSource() + "\" is not one of " + String.join(", ", known)
                            + Spelling.suggestion(travelSource(), known)));
        }
    }

    /** Whoever names a map and forgets to choose its source would silently get straight lines. */
    private void checkNotForgotten(LoadedPlugin plugin) {
        if (plugin.kind() == PluginKind.TRAVEL_SOURCE && !settings.asMap().containsKey("travel.source")) {
            settings.asMap().keySet().stream()
                    .filter(key -> key.startsWith(plugin.keyPrefix() + "."))
                    .findFirst()
                    .ifPresent(key -> faults.add(settings.fault(
                            key,
                            "this has no effect by itself; add travel.source=" + plugin.name()
                                    + ", or travel.source=none")));
        }
    }

    private void checkRequired(LoadedPlugin plugin, Section base) {
        Stream<Section> users = isOn(plugin, base)
                ? Stream.of(base)
                : overrides(plugin).values().stream()
                        .map(own -> own.over(base))
                        .filter(both -> both.values().enabled());
        String alternative = plugin.kind() == PluginKind.TRAVEL_SOURCE
                ? ", or choose another travel.source"
                : ", or switch the plugin off with " + base.prefix() + ".enabled=false";
        users.flatMap(section -> section.missing().stream())
                .distinct()
                .forEach(parameter ->
                        faults.add(base.demand(parameter, alternative).in(plugin.jar())));
    }

    private boolean isInUse(LoadedPlugin plugin, Section base) {
        return isOn(plugin, base)
                || overrides(plugin).values().stream()
                        .anyMatch(own -> own.over(base).values().enabled());
    }

    private boolean isOn(LoadedPlugin plugin, Section base) {
        return plugin.kind() == PluginKind.TRAVEL_SOURCE
                ? plugin.name().equals(travelSource())
                : base.values().enabled();
    }

    private String travelSource() {
        return general("travel").get(CoreSettings.TRAVEL_SOURCE).strip();
    }

    private Map<String, Section> overrides(LoadedPlugin plugin) {
        return ofPluginByVehicle.getOrDefault(plugin, Map.of());
    }

    private Stream<Section> sections() {
        return Stream.concat(general.values().stream(), ofPlugin.values().stream());
    }
}
