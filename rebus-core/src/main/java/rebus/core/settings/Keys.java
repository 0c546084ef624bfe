package rebus.core.settings;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The syntax of keys. A vehicle's id or another free name may stand in double quotes, within which a quote is doubled. */
public final class Keys {
    /** The first parts of the keys that a plan records. */
    public static final List<String> RECORDED_SECTIONS = List.of(
            "objectives", "constraints", "difficulty", "supply", "statistics", "handling", "traffic", "vehicles");

    static final String VEHICLES = "vehicles.";

    private static final Pattern PLAIN_NAME = Pattern.compile("[\\p{L}\\p{N}_-]+");
    private static final List<String> AFTER_ID = List.of(".objectives.", ".constraints.", ".");

    /** A key under {@code vehicles}, as the id and the key that follows it. */
    record OfVehicle(String id, String key) {}

    private Keys() {}

    /** Whether a plan may record this key. No such key names a file or a host. */
    public static boolean isRecorded(String key) {
        return key.equals("timing")
                || key.equals("travel.straightLines")
                || RECORDED_SECTIONS.stream().anyMatch(section -> key.startsWith(section + "."));
    }

    /** Where one of these characters first stands outside a quoted name; -1 if none does. */
    public static int indexOutsideQuotes(String text, String characters) {
        for (int at = 0; at < text.length(); at++) {
            if (characters.indexOf(text.charAt(at)) >= 0) {
                return at;
            }
            if (text.startsWith(".\"", at)) {
                at = Math.max(at, closingQuote(text, at + 1));
            }
        }
        return -1;
    }

    static String join(String prefix, String name) {
        return prefix.isEmpty() ? name : prefix + "." + name;
    }

    static String quoted(String name) {
        return PLAIN_NAME.matcher(name).matches() ? name : '"' + name.replace("\"", "\"\"") + '"';
    }

    static String unquoted(String name) {
        boolean isQuoted = name.startsWith("\"") && closingQuote(name, 0) == name.length() - 1;
        return isQuoted ? name.substring(1, name.length() - 1).replace("\"\"", "\"") : name;
    }

    /** An id without quotes runs up to the section that follows it, so that most ids with dots need none. */
    static Optional<OfVehicle> ofVehicle(String key) {
        if (!key.startsWith(VEHICLES)) {
            return Optional.empty();
        }
        String rest = key.substring(VEHICLES.length());
        int from = rest.startsWith("\"") ? Math.max(0, closingQuote(rest, 0)) : 0;
        return AFTER_ID.stream()
                .map(mark -> rest.indexOf(mark, from))
                .filter(end -> end > 0)
                .findFirst()
                .map(end -> new OfVehicle(unquoted(rest.substring(0, end)), rest.substring(end + 1)));
    }

    static String withoutVehicle(String key) {
        return ofVehicle(key).map(OfVehicle::key).orElse(key);
    }

    /** The two parts that name a key's plugin, such as {@code objectives.driving}, also after a vehicle's id. */
    static String pluginPrefix(String key) {
        String own = withoutVehicle(key);
        int end = own.indexOf('.', own.indexOf('.') + 1);
        return end < 0 ? own : own.substring(0, end);
    }

    static String enabled(String pluginPrefix) {
        return join(pluginPrefix, CoreSettings.ENABLED.name());
    }

    static String vehiclePrefix(String id) {
        return VEHICLES + quoted(id);
    }

    private static int closingQuote(String text, int opening) {
        int at = text.indexOf('"', opening + 1);
        while (at >= 0 && text.startsWith("\"\"", at)) {
            at = text.indexOf('"', at + 2);
        }
        return at;
    }
}
