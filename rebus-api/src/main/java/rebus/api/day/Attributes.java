package rebus.api.day;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rebus.api.BadInputException;
import rebus.api.text.Durations;

/**
 * The free keys of a place, vehicle or request, read by type.
 *
 * <p>A value of the wrong type throws {@link BadInputException} with its owner and key. A plugin should let that pass,
 * so that the user is told where to look. Since spreadsheets have no types, text that spells a number or a flag is read as one.
 */
public final class Attributes {
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d{1,18}(\\.\\d{1,18})?");

    /** No keys. */
    public static final Attributes NONE = new Attributes("", Map.of());

    private final String owner;
    private final Map<String, Object> values;

    private Attributes(String owner, Map<String, Object> values) {
        this.owner = owner;
        this.values = values;
    }

    /** From values that are text, numbers, flags, or lists and maps of those. Null values are left out. */
    public static Attributes of(Map<String, ?> values) {
        return new Attributes("", frozen(values));
    }

    Attributes of(String kind, String id) {
        return values.isEmpty() ? NONE : new Attributes(kind + " \"" + id + "\", ", values);
    }

    private static Map<String, Object> frozen(Map<?, ?> values) {
        Map<String, Object> copy = new LinkedHashMap<>();
        values.forEach((key, value) -> {
            if (value != null) {
                copy.put(key.toString(), frozenValue(value));
            }
        });
        return Collections.unmodifiableMap(copy);
    }

    private static Object frozenValue(Object value) {
        if (value instanceof Map<?, ?> map) {
            return frozen(map);
        }
        if (value instanceof Collection<?> items) {
            return items.stream()
                    .filter(Objects::nonNull)
                    .map(Attributes::frozenValue)
                    .toList();
        }
        if (value instanceof Number number) {
            BigDecimal exact = new BigDecimal(number.toString()).stripTrailingZeros();
            // One form for each number, so that 10 equals 10.0, and is written without an exponent.
            return exact.scale() < 0 && exact.scale() > -20 ? exact.setScale(0, RoundingMode.UNNECESSARY) : exact;
        }
        return value instanceof Boolean ? value : value.toString();
    }

    /** Every key with its value: a string, a {@link BigDecimal}, a boolean, or a list or map of those. */
    public Map<String, Object> asMap() {
        return values;
    }

    /** The text under a key. A number is read as its digits. */
    public Optional<String> text(String key) {
        return Optional.ofNullable(values.get(key)).map(value -> asText(key, value));
    }

    /** The texts under a key: a list, or one text alone. None if the key is absent. */
    public List<String> texts(String key) {
        if (values.get(key) instanceof List<?> items) {
            return items.stream().map(item -> asText(key, item)).toList();
        }
        return text(key).map(List::of).orElse(List.of());
    }

    /** The number under a key. */
    public OptionalDouble number(String key) {
        Object value = values.get(key);
        if (value == null) {
            return OptionalDouble.empty();
        }
        if (value instanceof BigDecimal number && Double.isFinite(number.doubleValue())) {
            return OptionalDouble.of(number.doubleValue());
        }
        if (value instanceof String text && NUMBER.matcher(text).matches()) {
            return OptionalDouble.of(Double.parseDouble(text));
        }
        throw wrong(key, value, "a number, such as 12.5");
    }

    /** The flag under a key; false if the key is absent. */
    public boolean flag(String key) {
        Object value = values.getOrDefault(key, false);
        if (value instanceof Boolean flag) {
            return flag;
        }
        if (value instanceof String text && (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false"))) {
            return Boolean.parseBoolean(text);
        }
        throw wrong(key, value, "true or false");
    }

    /** The duration under a key, such as {@code 5m} or a number of seconds. */
    public Optional<Duration> duration(String key) {
        return parsed(key, Durations::parse, "a duration, such as 5m or 1h30m");
    }

    /** The time of day under a key, such as {@code 08:30}. */
    public Optional<ClockTime> time(String key) {
        return parsed(key, ClockTime::parse, "a time, such as 08:30");
    }

    private <T> Optional<T> parsed(String key, Function<String, T> parser, String expected) {
        try {
            return text(key).map(parser);
        } catch (BadInputException notOfTheType) {
            throw wrong(key, values.get(key), expected);
        }
    }

    private String asText(String key, Object value) {
        if (value instanceof String || value instanceof BigDecimal) {
            return value.toString();
        }
        throw wrong(key, value, "text");
    }

    private BadInputException wrong(String key, @Nullable Object value, String expected) {
        String shown = value instanceof String ? "\"" + value + "\"" : String.valueOf(value);
        return new BadInputException(owner + "attributes." + key, shown + " is of the wrong type; give " + expected);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Attributes that && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return values.toString();
    }
}
