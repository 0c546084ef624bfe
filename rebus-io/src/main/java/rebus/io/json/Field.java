package rebus.io.json;

import static rebus.io.cells.Typed.quoted;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import rebus.api.BadInputException;
import rebus.api.day.ClockTime;
import rebus.api.day.Window;
import rebus.api.text.Durations;

/**
 * One value of a JSON document, with its path. Asking for a type never throws: the answer is empty if the value is absent,
 * null or faulty, and a fault is kept until {@link Json#read} reports them all.
 */
public final class Field {

    private final JsonNode node;
    private final String path;
    private final Faults faults;

    private Field(JsonNode node, String path, Faults faults) {
        this.node = node;
        this.path = path;
        this.faults = faults;
    }

    static Field root(JsonNode node, Faults faults) {
        if (node.isNull() || node.isMissingNode()) {
            faults.add("", "there is nothing here; give a JSON object");
        }
        return new Field(node, "", faults);
    }

    /** The value as it is. */
    public JsonNode node() {
        return node;
    }

    /** Where it is, such as {@code requests[3].pickup}. */
    public String path() {
        return path;
    }

    /** Whether it is there and not null. */
    public boolean isPresent() {
        return !node.isMissingNode() && !node.isNull();
    }

    /** Whether a fault was found at, in or around it. */
    public boolean isFaulty() {
        return faults.touches(path);
    }

    /** Records a fault here. The message names the value and what to try. */
    public void fault(String message) {
        faults.add(path, message);
    }

    /** Requires an object with no other fields than these. */
    public Field object(String... known) {
        return object(List.of(known));
    }

    /** Requires an object with no other fields than these. */
    public Field object(List<String> known) {
        entries().forEach((name, value) -> {
            if (!known.contains(name)) {
                value.fault(quoted(name) + " is not a known field" + suggestion(name, known));
            }
        });
        return this;
    }

    /** A field of this object, which may be absent. */
    public Field get(String name) {
        return new Field(node.path(name), Faults.join(path, name), faults);
    }

    /** A field of this object, which is a fault if it is absent. */
    public Field need(String name) {
        Field field = get(name);
        if (node.isObject() && !field.isPresent()) {
            field.fault(quoted(name) + " is missing; add it");
        }
        return field;
    }

    /** The fields of an object with free names, in order. */
    public Map<String, Field> entries() {
        Map<String, Field> entries = new LinkedHashMap<>();
        typed(JsonNode::isObject, "an object, in braces")
                .ifPresent(object -> object.fieldNames().forEachRemaining(name -> entries.put(name, get(name))));
        return entries;
    }

    /** The items of a list. A null among them is a fault. */
    public List<Field> items() {
        List<Field> items = new ArrayList<>();
        int size = size();
        for (int index = 0; index < size; index++) {
            Field item = item(index);
            if (!item.isPresent()) {
                item.fault("null is not allowed in this list; remove it");
            }
            items.add(item);
        }
        return items;
    }

    /** Each item of a list, as a reader reads it. */
    public <T> List<T> list(Function<Field, T> reader) {
        return items().stream().map(reader).toList();
    }

    int size() {
        return typed(JsonNode::isArray, "a list, in square brackets")
                .map(JsonNode::size)
                .orElse(0);
    }

    Field item(int index) {
        return new Field(node.path(index), path + "[" + index + "]", faults);
    }

    /** Text. */
    public Optional<String> text() {
        return typed(JsonNode::isTextual, "text, in double quotes").map(JsonNode::textValue);
    }

    /** An id: text, or a whole number, which stands for its digits. */
    public Optional<String> id() {
        return node.isIntegralNumber() ? Optional.of(node.asText()) : text();
    }

    /** A number. */
    public Optional<Double> number() {
        return typed(JsonNode::isNumber, "a number; write it like 12.5, without quotes")
                .map(JsonNode::doubleValue);
    }

    /** A whole number. */
    public Optional<Integer> integer() {
        return typed(
                        value -> value.canConvertToExactIntegral() && value.canConvertToInt(),
                        "a whole number within 2 billion of zero; write it like 3, without quotes")
                .map(JsonNode::intValue);
    }

    /** True or false. */
    public Optional<Boolean> flag() {
        return typed(JsonNode::isBoolean, "true or false, without quotes").map(JsonNode::booleanValue);
    }

    /** A time of the service day. */
    public Optional<ClockTime> time() {
        return typed(JsonNode::isTextual, "a time; write it like \"08:05\"")
                .flatMap(value -> attempt(() -> ClockTime.parse(value.textValue())));
    }

    /** A duration, as text or a number of seconds. */
    public Optional<Duration> duration() {
        return typed(
                        value -> value.isTextual() || (value.isNumber() && value.doubleValue() >= 0),
                        "a duration; write it like \"5m\" or \"1h30m\", or as seconds from 0 up")
                .map(value -> value.isTextual()
                        ? value.textValue()
                        : value.decimalValue().toPlainString())
                .flatMap(text -> attempt(() -> Durations.parse(text)));
    }

    /** A list of two times. */
    public Optional<Window> window() {
        return typed(value -> value.isArray() && value.size() == 2, "a window; write it like [\"08:00\", \"08:30\"]")
                .map(pair -> list(Field::time))
                .filter(ends -> ends.stream().allMatch(Optional::isPresent))
                .flatMap(ends -> attempt(
                        () -> new Window(ends.get(0).orElseThrow(), ends.get(1).orElseThrow())));
    }

    /** What one of some words stands for. */
    public <T> Optional<T> choice(Map<String, T> words) {
        return text().flatMap(word -> {
            if (!words.containsKey(word)) {
                fault(quoted(word) + " is not one of " + String.join(", ", words.keySet())
                        + suggestion(word, words.keySet()));
            }
            return Optional.ofNullable(words.get(word));
        });
    }

    /**
     * Runs a step that may refuse bad input, such as a builder, and places its faults below this path.
     * Those where a fault is already known are dropped, since they are about its stand-in.
     */
    public <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (BadInputException refused) {
            refused.faults().stream()
                    .filter(fault -> faults.isEmpty() || !faults.touches(Faults.join(path, fault.place())))
                    .toList()
                    .forEach(fault -> faults.add(Faults.join(path, fault.place()), fault.message()));
            return Optional.empty();
        }
    }

    /** The end of a message that names the nearest known name. */
    String suggestion(String name, Collection<String> known) {
        return faults.suggestion(name, known);
    }

    private Optional<JsonNode> typed(Predicate<JsonNode> isOfType, String expected) {
        if (!isPresent()) {
            return Optional.empty();
        }
        if (!isOfType.test(node)) {
            fault(shown(node) + " is not " + expected);
            return Optional.empty();
        }
        return Optional.of(node);
    }

    static String shown(JsonNode value) {
        if (value.isContainerNode() || value.isPojo()) {
            return value.isObject() ? "an object" : "a list of " + value.size();
        }
        return value.isTextual() ? quoted(value.textValue()) : value.asText();
    }
}
