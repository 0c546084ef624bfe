package rebus.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;

/** A day that uses every field, with values changed, on its matrix or on straight lines. */
public final class DayValues {
    private static final byte[] ON_MATRIX = Seeds.day();
    private static final byte[] ON_LINES = new String(ON_MATRIX, UTF_8)
            .replaceFirst("(?s)\"travel\".*", "\"travel\": {\"detour\": 1.3, \"speedKmh\": 30}}")
            .getBytes(UTF_8);

    private DayValues() {}

    public static void fuzzerTestOneInput(FuzzedDataProvider data) {
        DayText.fuzzerTestOneInput(Edits.of(data.consumeBoolean() ? ON_MATRIX : ON_LINES, 6, data));
    }
}
