package rebus.server.agency.sheets;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import java.time.DayOfWeek;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import rebus.api.BadInputException;
import rebus.api.day.ClockTime;
import rebus.api.day.Window;
import rebus.api.text.Durations;
import rebus.io.cells.Typed;
import rebus.io.cells.TypedDate;
import rebus.io.cells.TypedTime;
import rebus.io.cells.Weekdays;
import rebus.io.json.DayWriter;
import rebus.io.json.Json;
import rebus.io.sheets.SpaceText;
import rebus.server.agency.records.Variants;

/**
 * How a field of a record is written in a cell.
 *
 * @param writer gives text or a number, or nothing for a value that no such cell can hold
 * @param reader throws {@link BadInputException} for text that it cannot be sure of
 */
record CellFormat(Function<JsonNode, Optional<Object>> writer, Function<String, JsonNode> reader) {
    private static final int FIRST_USUAL_HOUR = 5;
    private static final Splitter LIST =
            Splitter.onPattern("[;,\\n]").trimResults().omitEmptyStrings();

    static final CellFormat TEXT = new CellFormat(
            value -> Optional.<Object>of(value.asText()).filter(any -> value.isValueNode()), TextNode::valueOf);
    static final CellFormat DEGREES =
            new CellFormat(value -> Optional.of(value.doubleValue()), text -> Json.number(Typed.degrees(text)));
    static final CellFormat FLAG = new CellFormat(
            value -> Optional.of(value.booleanValue() ? "yes" : "no"), text -> BooleanNode.valueOf(Typed.flag(text)));
    static final CellFormat DURATION = new CellFormat(
            value -> Optional.of(value.asText() + (value.asText().matches("[\\d.]+") ? "s" : "")),
            text -> TextNode.valueOf(Durations.format(Typed.duration(text, Duration.ofMinutes(1)))));
    static final CellFormat DATE = new CellFormat(TEXT.writer, CellFormat::date);
    static final CellFormat TIME = new CellFormat(
            value -> Optional.of(spelt(value)),
            text -> DayWriter.window(new Window(time(text), time(text))).get(0));
    static final CellFormat WINDOW =
            new CellFormat(value -> Optional.of(spelt(value.get(0)) + "-" + spelt(value.get(1))), CellFormat::window);
    static final CellFormat HOLD = new CellFormat(
            hold -> Optional.<Object>of(
                            hold.get("from").asText() + " to " + hold.path("to").asText("further notice"))
                    .filter(any -> !hold.has("note")),
            CellFormat::hold);
    static final CellFormat RULE = new CellFormat(TEXT.writer, CellFormat::rule);

    /** A list of such values, with a word or sign between them. */
    CellFormat several(String between) {
        Splitter splitter = between.equals("; ") ? LIST : Splitter.on(between).trimResults();
        return new CellFormat(
                list -> {
                    List<Object> cells = list.valueStream()
                            .map(writer)
                            .flatMap(Optional::stream)
                            .toList();
                    return Optional.<Object>of(Joiner.on(between).join(cells))
                            .filter(any -> cells.size() == list.size());
                },
                text -> Json.array(splitter.splitToList(text), reader));
    }

    static CellFormat space() {
        SpaceText words = new SpaceText(Set.of());
        Function<String, JsonNode> reader = text -> {
            ObjectNode load = Json.object();
            words.read(text).asMap().forEach(load::put);
            return load;
        };
        return new CellFormat(
                load -> {
                    String text = load.propertyStream()
                            .map(kind -> kind.getValue() + " " + kind.getKey())
                            .collect(Collectors.joining(" + "));
                    try {
                        return Optional.<Object>of(text)
                                .filter(any -> reader.apply(text).equals(load));
                    } catch (BadInputException kindOfItsOwn) {
                        return Optional.empty();
                    }
                },
                reader);
    }

    private static String spelt(JsonNode time) {
        return time.asText().matches("\\d:.*") ? "0" + time.asText() : time.asText();
    }

    static ClockTime time(String text) {
        TypedTime time = TypedTime.of(text, false, Optional.empty());
        if (time.lacksHalf() && time.hour() < FIRST_USUAL_HOUR && !text.strip().startsWith("0")) {
            throw Typed.refusal(text, "could be in the night or the afternoon; add AM or PM, or write it like 14:30");
        }
        return time.time();
    }

    private static JsonNode window(String text) {
        List<String> ends = TypedTime.ends(text);
        if (ends.size() != 2) {
            throw Typed.refusal(text, "is not from one time to another; write it like 07:00-15:00");
        }
        ClockTime opens = time(ends.get(0));
        ClockTime closes = time(ends.get(1));
        if (closes.compareTo(opens) < 0) {
            throw Typed.refusal(
                    text, "ends before it begins; write the afternoon like 17:00, and the night like 26:00");
        }
        return DayWriter.window(new Window(opens, closes));
    }

    private static JsonNode date(String text) {
        TypedDate date = TypedDate.of(text);
        if (!date.isDate()) {
            throw Typed.refusal(text, "is not a date; write it like 2027-03-01");
        }
        if (date.dayFirst().isPresent()
                && date.monthFirst().isPresent()
                && !date.dayFirst().equals(date.monthFirst())) {
            throw Typed.refusal(
                    text, "could have its day or its month first; write it like 2027-03-01, or set import.dateOrder");
        }
        return TextNode.valueOf(
                date.dayFirst().or(date::monthFirst).orElseThrow().toString());
    }

    private static JsonNode hold(String text) {
        List<String> ends = Splitter.on(" to ").limit(2).trimResults().splitToList(text);
        ObjectNode hold = Json.object().set("from", date(ends.get(0)));
        String last = ends.get(ends.size() - 1);
        return Typed.key(last).equals("furthernotice") ? hold : hold.set("to", date(last));
    }

    /** A rule as it is, or days of the week such as "Mon-Fri". */
    private static JsonNode rule(String text) {
        if (text.contains("=")) {
            return TextNode.valueOf(text);
        }
        Set<DayOfWeek> days = Weekdays.of(text)
                .orElseThrow(() ->
                        Typed.refusal(text, "is neither days such as Mon, Wed, Fri nor a rule such as FREQ=DAILY"));
        return TextNode.valueOf(
                "FREQ=WEEKLY;BYDAY=" + days.stream().map(Variants::weekday).collect(Collectors.joining(",")));
    }
}
