package rebus.studies.design;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rebus.api.text.Durations;

/**
 * One of the things that a study compares. Its file calls it a setting.
 *
 * @param name its name in tables
 * @param choices the values of those {@link #CHOICES} that are given, as checked text
 * @param keys the settings that it sets over its preset and file
 */
public record Variant(String name, Map<String, String> choices, Map<String, String> keys) {
    static final List<String> CHOICES =
            List.of("preset", "config", "plugins", "vehicles", "maxExcessRide", "iterations", "simulate");
    static final Variant PLAIN = new Variant("", Map.of(), Map.of());

    /** The preset. */
    public Optional<String> preset() {
        return choice("preset");
    }

    /** The file of settings, as the study names it. */
    public Optional<String> config() {
        return choice("config");
    }

    /** The plugin folder, as the study names it. */
    public Optional<String> plugins() {
        return choice("plugins");
    }

    /** The size of the fleet, if not the day's own. */
    public Optional<Integer> vehicles() {
        return choice("vehicles").map(Integer::valueOf);
    }

    /** Every request's limit on excess ride, if not its own. */
    public Optional<Duration> maxExcessRide() {
        return choice("maxExcessRide").map(Durations::parse);
    }

    /** The steps of search. */
    public Optional<Integer> iterations() {
        return choice("iterations").map(Integer::valueOf);
    }

    /** Whether each day is lived through, and not just planned ahead. */
    public boolean isSimulated() {
        return choice("simulate").map(Boolean::valueOf).orElse(false);
    }

    private Optional<String> choice(String choice) {
        return Optional.ofNullable(choices.get(choice));
    }

    Variant named(String other) {
        return new Variant(other, choices, keys);
    }

    Variant choosing(String choice, String value) {
        return new Variant(name, with(choices, choice, value), keys);
    }

    Variant setting(String key, String value) {
        return new Variant(name, choices, with(keys, key, value));
    }

    private static Map<String, String> with(Map<String, String> values, String key, String value) {
        Map<String, String> more = new LinkedHashMap<>(values);
        more.remove(key);
        more.put(key, value);
        return more;
    }
}
