package rebus.cli.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rebus.api.Fault;
import rebus.api.day.Day;
import rebus.api.day.Vehicle;
import rebus.api.text.Spelling;
import rebus.core.Settings;

/** Finds settings for a kind of space that the day lacks. Kinds are free names, so no declaration catches a misspelt one. */
final class StrayKinds {
    private static final Pattern KIND = Pattern.compile("\\.perKind\\.(?:\"(.*)\"|(.*))$");

    private StrayKinds() {}

    static List<Fault> in(Settings settings, Day day) {
        List<Fault> strays = new ArrayList<>();
        for (String key : settings.asMap().keySet()) {
            Matcher named = KIND.matcher(key);
            if (named.find()) {
                String kind =
                        named.group(1) == null ? named.group(2) : named.group(1).replace("\"\"", "\"");
                Set<String> kinds = kindsOf(day);
                if (!kinds.contains(kind)) {
                    strays.add(settings.fault(
                            key, "the day has no space called \"" + kind + "\"" + Spelling.suggestion(kind, kinds)));
                }
            }
        }
        return strays;
    }

    private static Set<String> kindsOf(Day day) {
        Set<String> kinds = new TreeSet<>();
        Stream.<Vehicle>concat(day.vehicles().stream(), day.taxis().stream()).forEach(vehicle -> {
            vehicle.layouts().forEach(layout -> kinds.addAll(layout.kinds()));
            vehicle.substitutions().forEach(substitution -> kinds.add(substitution.need()));
        });
        day.requests().forEach(request -> kinds.addAll(request.needs().kinds()));
        return kinds;
    }
}
