package rebus.core.settings;

import com.google.common.collect.Lists;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.configuration2.MapConfiguration;

/**
 * The settings from one source: a preset's file, a file, an assignment or a plan. It is never changed.
 *
 * @param values each key's {@link Setting}, the last given first
 * @param additions for a preset's file, the key prefixes of the later additions that it was shipped with
 * @param recordedKeys for a plan, all that it recorded
 */
public record Layer(MapConfiguration values, Set<String> additions, Set<String> recordedKeys) {
    /** Of a file, or of keys that a user or a program gives. */
    public static Layer of(List<Setting> settings) {
        return ofPreset(settings, Set.of());
    }

    /** Of one jar's part of a preset. */
    public static Layer ofPreset(List<Setting> settings, Set<String> additions) {
        return new Layer(held(settings), additions, Set.of());
    }

    /** Of what a plan recorded. */
    public static Layer ofPlan(List<Setting> settings) {
        return new Layer(held(settings), Set.of(), Set.copyOf(Lists.transform(settings, Setting::key)));
    }

    /** In the order in which they were given. */
    List<Setting> settings() {
        return Lists.reverse(
                values.getMap().values().stream().map(Setting.class::cast).toList());
    }

    Layer without(Predicate<String> keys) {
        return values.getMap().keySet().stream().noneMatch(keys)
                ? this
                : holding(settings().stream()
                        .filter(setting -> !keys.test(setting.key()))
                        .toList());
    }

    Layer holding(List<Setting> others) {
        return new Layer(held(others), additions, recordedKeys);
    }

    private static MapConfiguration held(List<Setting> settings) {
        Map<String, Setting> byKey = new LinkedHashMap<>();
        Lists.reverse(settings).forEach(setting -> byKey.putIfAbsent(setting.key(), setting));
        return new MapConfiguration(byKey);
    }
}
