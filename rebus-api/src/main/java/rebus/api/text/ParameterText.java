package rebus.api.text;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Pattern;
import rebus.api.BadInputException;
import rebus.api.plugin.Parameter;

/** The values of parameters as settings write them. */
public final class ParameterText {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,400}(\\.\\d{0,400})?|\\.\\d{1,400})([eE][-+]?\\d{1,3})?");

    private ParameterText() {}

    /**
     * Reads a value of the parameter's type; for numbers by name, one of the numbers.
     *
     * @throws BadInputException if the text is of another type, or out of range
     */
    public static Object parse(Parameter<?> parameter, String text) {
        return switch (parameter.type()) {
            case NUMBER, NUMBERS_BY_NAME -> number(parameter, text.strip());
            case INTEGER -> integer(parameter, text.strip());
            case FLAG -> flag(text.strip());
            case DURATION -> Durations.parse(text);
            case TEXT -> parameter.choices().isEmpty() ? text : choice(parameter, text.strip());
        };
    }

    /** Writes a value so that {@link #parse} reads it back. */
    public static String format(Object value) {
        if (value instanceof Double number && Double.isFinite(number)) {
            return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        }
        return value instanceof Duration duration ? Durations.format(duration) : value.toString();
    }

    private static double number(Parameter<?> parameter, String text) {
        if (!NUMBER.matcher(text).matches()) {
            throw refusal(text, "is not a number; write it like 12 or 0.5, with a point and no unit");
        }
        // Adding zero turns -0 into 0.
        double number = Double.parseDouble(text) + 0.0;
        if (!Double.isFinite(number) || number < parameter.min() || number > parameter.max()) {
            throw refusal(
                    text,
                    "is out of range; give a number from " + format(parameter.min()) + " to "
                            + format(parameter.max()));
        }
        return number;
    }

    private static int integer(Parameter<?> parameter, String text) {
        double number = number(parameter, text);
        if (number != (int) number) {
            throw refusal(text, "is not a whole number of up to nine digits; write it like 12");
        }
        return (int) number;
    }

    private static boolean flag(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw refusal(text, "is neither true nor false; give one of the two");
        };
    }

    private static String choice(Parameter<?> parameter, String text) {
        if (parameter.choices().contains(text)) {
            return text;
        }
        return parameter.choices().stream()
                .filter(text::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> refusal(
                        text,
                        "is not one of " + String.join(", ", parameter.choices())
                                + Spelling.suggestion(text, parameter.choices())));
    }

    private static BadInputException refusal(String text, String reason) {
        return new BadInputException("", "\"" + text + "\" " + reason);
    }
}
