package rebus.core.live.snapshot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import rebus.api.BadInputException;
import rebus.api.Fault;
import rebus.api.plan.Reason;
import rebus.core.Plugins;
import rebus.core.Settings;
import rebus.core.settings.Configuration;
import rebus.core.settings.Handling;
import rebus.core.settings.LiveSettings;
import rebus.core.settings.RecordedSettings;
import rebus.core.settings.TrafficProfiles;

/**
 * The plugins and settings that a live day runs on.
 *
 * @param missing the plugins and settings that the day was planned with, but that cannot be used
 */
public record Goals(Configuration configuration, List<Reason> missing) {
    private static final String ENABLED = ".enabled";

    public static Goals of(Plugins plugins, Settings settings) {
        return new Goals(Configuration.resolve(plugins, settings), List.of());
    }

    /** From a day's stored keys, over the operator's. It does without whatever the plugins cannot take, and never fails. */
    public static Goals salvaged(Plugins plugins, Settings operator, Map<String, String> recorded) {
        RecordedSettings fitted = RecordedSettings.of(plugins, recorded);
        Map<String, String> stored = fitted.values();
        String[] decided = Stream.concat(
                        Stream.of("vehicles", Handling.SECTION, TrafficProfiles.SECTION),
                        stored.keySet().stream().map(Goals::ownerOf))
                .distinct()
                .toArray(String[]::new);
        Settings settings = operator.without(decided).with(stored);
        List<Reason> missing = new ArrayList<>();
        fitted.gone().forEach(owner -> missing.add(gone(owner)));
        while (true) {
            try {
                return new Goals(Configuration.resolve(plugins, settings), List.copyOf(missing));
            } catch (BadInputException faults) {
                Map<String, String> before = settings.asMap();
                for (Fault fault : faults.faults()) {
                    settings = mended(plugins, settings, fault, missing);
                }
                if (settings.asMap().equals(before)) {
                    missing.add(Reason.builder(
                                    "settings",
                                    "no plugin is in use: " + faults.faults().get(0))
                            .build());
                    return new Goals(Configuration.resolve(Plugins.none(), Settings.none()), List.copyOf(missing));
                }
            }
        }
    }

    private static Settings mended(Plugins plugins, Settings settings, Fault fault, List<Reason> missing) {
        String key = fault.place().replaceFirst("^line \\d+, ", "");
        String owner = ownerOf(key);
        String value = settings.asMap().get(key);
        boolean installed =
                plugins.list().stream().anyMatch(plugin -> plugin.keyPrefix().equals(owner));
        if (value == null && installed) {
            missing.add(Reason.builder(owner, owner + " is switched off, as it needs a value for " + key)
                    .build());
            return settings.with(owner + ENABLED, "false");
        }
        if (installed || owner.startsWith(LiveSettings.SECTION + ".")) {
            missing.add(Reason.builder(key, key + " is back at its default: " + fault.message())
                    .build());
        } else if (key.equals(owner + ENABLED) && "true".equals(value)) {
            missing.add(gone(owner));
        }
        return settings.without(key);
    }

    private static Reason gone(String owner) {
        return Reason.builder(owner, "the plugin " + owner + " is gone, and the day goes on without it")
                .build();
    }

    /** The first two parts of a key, which name its plugin. */
    private static String ownerOf(String key) {
        int second = key.indexOf('.', key.indexOf('.') + 1);
        return second < 0 ? key : key.substring(0, second);
    }

    /** The keys that give these goals again. */
    public Map<String, String> recorded() {
        Map<String, String> all = new TreeMap<>(configuration.recorded());
        all.putAll(configuration.live().asText());
        return Collections.unmodifiableMap(all);
    }
}
