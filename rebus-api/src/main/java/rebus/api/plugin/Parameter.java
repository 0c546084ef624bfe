package rebus.api.plugin;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The declaration of one setting of a plugin: its name, type, default, range and meaning. It is immutable.
 *
 * <pre>{@code
 * static final Parameter<Double> CHARGE = Parameter.number("charge", 15, "Paid on entering the zone");
 * }</pre>
 *
 * @param <T> the type of its values
 */
public final class Parameter<T> {
    private static final double LARGEST = 1e12;

    /** The types of value. */
    public enum Type {
        /** A {@code Double}. */
        NUMBER,
        /** An {@code Integer}. */
        INTEGER,
        /** A {@code Boolean}. */
        FLAG,
        /** A {@code String}, which is one of the choices if there are any. */
        TEXT,
        /** A {@link Duration}. */
        DURATION,
        /** A map from free names to numbers, each set as {@code <parameter>.<name>}. */
        NUMBERS_BY_NAME
    }

    private final String name;
    private final Type type;
    private final String meaning;
    private final @Nullable T defaultValue;
    private final boolean required;
    private final double min;
    private final double max;
    private final List<String> choices;

    private Parameter(
            String name,
            Type type,
            String meaning,
            @Nullable T defaultValue,
            boolean required,
            double min,
            double max,
            List<String> choices) {
        this.name = name;
        this.type = type;
        this.meaning = meaning;
        this.defaultValue = defaultValue;
        this.required = required;
        this.min = min;
        this.max = max;
        this.choices = List.copyOf(choices);
    }

    private static <T> Parameter<T> of(String name, Type type, T defaultValue, String meaning) {
        return new Parameter<>(
                name,
                type,
                meaning,
                defaultValue,
                false,
                0,
                type == Type.INTEGER ? Integer.MAX_VALUE : LARGEST,
                List.of());
    }

    /** A number, from 0 to 10<sup>12</sup> unless {@link #between} says otherwise. */
    public static Parameter<Double> number(String name, double defaultValue, String meaning) {
        return of(name, Type.NUMBER, defaultValue, meaning);
    }

    /** A whole number, not negative unless {@link #between} says otherwise. */
    public static Parameter<Integer> integer(String name, int defaultValue, String meaning) {
        return of(name, Type.INTEGER, defaultValue, meaning);
    }

    /** True or false. */
    public static Parameter<Boolean> flag(String name, boolean defaultValue, String meaning) {
        return of(name, Type.FLAG, defaultValue, meaning);
    }

    /** Any text. */
    public static Parameter<String> text(String name, String defaultValue, String meaning) {
        return of(name, Type.TEXT, defaultValue, meaning);
    }

    /** One of a few words, of which the first is the default. */
    public static Parameter<String> choice(String name, List<String> choices, String meaning) {
        return new Parameter<>(name, Type.TEXT, meaning, choices.get(0), false, 0, LARGEST, choices);
    }

    /** A duration, which users write like {@code 5m} or {@code 1h30m}. */
    public static Parameter<Duration> duration(String name, Duration defaultValue, String meaning) {
        return of(name, Type.DURATION, defaultValue, meaning);
    }

    /** A number for each of some free names, such as kinds of space. By default there are none. */
    public static Parameter<Map<String, Double>> numbersByName(String name, String meaning) {
        return of(name, Type.NUMBERS_BY_NAME, Map.of(), meaning);
    }

    /** The same, with its numbers kept to this range, ends included. */
    public Parameter<T> between(double min, double max) {
        return new Parameter<>(name, type, meaning, defaultValue, required, min, max, choices);
    }

    /** The same without its default: planning does not start until the user gives a value. */
    public Parameter<T> required() {
        return new Parameter<>(name, type, meaning, null, true, min, max, choices);
    }

    /** The same without its default, to be read with {@link ParameterValues#find}. */
    public Parameter<T> optional() {
        return new Parameter<>(name, type, meaning, null, false, min, max, choices);
    }

    /** The last part of its key. */
    public String name() {
        return name;
    }

    /** The type of its values. */
    public Type type() {
        return type;
    }

    /** What it means, with its unit. */
    public String meaning() {
        return meaning;
    }

    /** Its value where the user gives none. */
    public Optional<T> defaultValue() {
        return Optional.ofNullable(defaultValue);
    }

    /** Whether the user must give a value. */
    public boolean isRequired() {
        return required;
    }

    /** The least value of a number. */
    public double min() {
        return min;
    }

    /** The greatest value of a number. */
    public double max() {
        return max;
    }

    /** The words that a text may be; empty if it may be any. */
    public List<String> choices() {
        return choices;
    }

    @Override
    public String toString() {
        return name;
    }
}
