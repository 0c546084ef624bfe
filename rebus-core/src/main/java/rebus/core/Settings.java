package rebus.core;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import rebus.api.BadInputException;
import rebus.api.Fault;
import rebus.api.plan.Plan;
import rebus.api.plugin.LaterAddition;
import rebus.api.plugin.Parameter;
import rebus.api.plugin.ParameterValues;
import rebus.core.settings.CoreSettings;
import rebus.core.settings.Keys;
import rebus.core.settings.LaterAdditions;
import rebus.core.settings.Layer;
import rebus.core.settings.Layers;
import rebus.core.settings.Section;
import rebus.core.settings.Setting;
import rebus.core.settings.SettingsFile;

/**
 * Keys with their values as text, such as {@code objectives.driving.perMinute} and {@code 1}. It is immutable, and later
 * values win. They are checked when a planner is made, since only then are the plugins known.
 */
public final class Settings {
    private static final Settings NONE = new Settings(Layers.NONE, CoreSettings.SECTIONS);

    private final Layers layers;
    private final Map<String, List<Parameter<?>>> sections;

    private Settings(Layers layers, Map<String, List<Parameter<?>>> sections) {
        this.layers = layers;
        this.sections = sections;
    }

    /** No keys: every plugin is on, with the defaults that it declares. */
    public static Settings none() {
        return NONE;
    }

    /**
     * An installed preset, such as {@code default} or {@code paper}. See {@link Plugins#preset} for those of dropped jars.
     *
     * @throws BadInputException if there is none of that name
     */
    public static Settings preset(String name) {
        return Plugins.installed().preset(name);
    }

    /**
     * These, and then the keys of a YAML or properties file. The file is plain data: it includes and expands nothing.
     *
     * @throws BadInputException if it cannot be read
     */
    public Settings withFile(Path file) {
        return withLayer(Layer.of(SettingsFile.read(file)));
    }

    /** These, and then one more. */
    public Settings with(String key, String value) {
        return with(Map.of(key, value));
    }

    /** These, and then some more. */
    public Settings with(Map<String, String> values) {
        return withLayer(Layer.of(settings(values, "")));
    }

    /** These, and then others, whose declared sections are taken over too. */
    public Settings with(Settings later) {
        Settings joined = new Settings(layers.with(later.layers), sections);
        for (var section : later.sections.entrySet()) {
            joined = joined.declaring(section.getKey(), section.getValue());
        }
        return joined;
    }

    /**
     * These, and then one written as {@code KEY=VALUE}.
     *
     * @param source where it was written, for messages, such as {@code --set}
     * @throws BadInputException if it is not of that form
     */
    public Settings withAssignment(String assignment, String source) {
        int equals = Keys.indexOutsideQuotes(assignment, "=");
        if (equals <= 0) {
            throw new BadInputException(
                    source, "\"" + assignment + "\" is not KEY=VALUE; write it like objectives.waiting.linear=2");
        }
        return withLayer(
                Layer.of(settings(Map.of(assignment.substring(0, equals), assignment.substring(equals + 1)), source)));
    }

    /**
     * These, and then keys from a source that is less trusted than the operator, such as a plan file or a call. It may set
     * only what a plan records: goals, rules, difficulty, supply, statistics, handling, traffic and timing, and so never a file or a host.
     *
     * @param source where they come from, for messages
     * @throws BadInputException for each other key
     */
    public Settings withUntrusted(Map<String, String> values, String source) {
        return withLayer(Layer.of(untrusted(values, source)));
    }

    /**
     * As {@link #withUntrusted} for all that a plan records. A plugin that it names may have gone since, if it is switched
     * off. A {@link LaterAddition} that it does not name is off, unless a later setting names it.
     */
    public Settings withThoseOf(Plan plan, String source) {
        return withLayer(Layer.ofPlan(untrusted(plan.settings(), source)));
    }

    /** These, without the keys under any of these first parts, such as {@code travel}. */
    public Settings without(String... prefixes) {
        return new Settings(
                layers.without(key ->
                        Arrays.stream(prefixes).anyMatch(prefix -> key.equals(prefix) || key.startsWith(prefix + "."))),
                sections);
    }

    /**
     * These, as a planner with those plugins reads them: with all that {@link LaterAddition} says applied.
     *
     * @throws BadInputException if they hold a plan's, which was made with a plugin whose name only an addition has now
     */
    public Settings fittedTo(Plugins plugins) {
        return new Settings(LaterAdditions.fitted(layers, plugins), sections);
    }

    /** These, with a section that belongs to the host program. A planner checks its keys with the rest, and otherwise ignores them. */
    public Settings declaring(String section, List<Parameter<?>> parameters) {
        Map<String, List<Parameter<?>>> more = new TreeMap<>(sections);
        more.put(section, List.copyOf(parameters));
        return new Settings(layers, Collections.unmodifiableMap(more));
    }

    /** The parameters that belong to no plugin, by section. Those of the empty section have no prefix. */
    public Map<String, List<Parameter<?>>> sections() {
        return sections;
    }

    /**
     * The values of the keys {@code <section>.<parameter>}. Other keys are not looked at.
     *
     * @throws BadInputException with every fault in that section
     */
    public ParameterValues section(String section, List<Parameter<?>> parameters) {
        return Section.read(layers, section, parameters);
    }

    /** Each key with its latest value, in the order in which those were given. */
    public Map<String, String> asMap() {
        return layers.asMap();
    }

    /** A fault in a key's value, placed at the file and line that gave it. */
    public Fault fault(String key, String message) {
        return layers.fault(key, message);
    }

    /** Whether this key came from {@linkplain #withThoseOf a plan}, whatever value it has by now. */
    public boolean wasRecorded(String key) {
        return layers.wasRecorded(key);
    }

    Settings withLayer(Layer later) {
        return new Settings(layers.with(later), sections);
    }

    private static List<Setting> untrusted(Map<String, String> values, String source) {
        List<Setting> settings = settings(values, source);
        List<Fault> faults = settings.stream()
                .filter(setting -> !Keys.isRecorded(setting.key()))
                .map(setting -> setting.fault("this key cannot be set from here; give only timing, or keys under "
                        + String.join(", ", Keys.RECORDED_SECTIONS)))
                .toList();
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        return settings;
    }

    private static List<Setting> settings(Map<String, String> values, String source) {
        List<Setting> settings = new ArrayList<>();
        values.forEach((key, value) -> settings.add(new Setting(key.strip(), value, source, 0)));
        return settings;
    }

    @Override
    public String toString() {
        return asMap().keySet().toString();
    }
}
