package rebus.server.routes;

import com.google.common.base.CaseFormat;
import java.util.List;
import java.util.regex.Pattern;
import rebus.api.BadInputException;
import rebus.api.Fault;

/** The readers of files advise in the options of the command line. A caller is told of the parts of the form instead. */
final class Advice {
    private static final Pattern OPTION = Pattern.compile(
            "(?<= )(?:--(accept-guesses|addresses|date|encoding|mapping|skip-bad-rows|worksheet)|import\\.(zone))\\b");

    private Advice() {}

    static String forCallers(String message) {
        return OPTION.matcher(message)
                .replaceAll(option -> '"'
                        + CaseFormat.LOWER_HYPHEN.to(
                                CaseFormat.LOWER_CAMEL, option.group(1) == null ? option.group(2) : option.group(1))
                        + '"')
                .replace("Get a mapping to edit with --write-mapping FILE", "Send the lines as \"answers\"")
                .replace("name the vehicles with --fleet", "upload it as one, with a sheet of vehicles")
                .replace("plan it without --fleet", "open it as one");
    }

    static List<Fault> forCallers(List<Fault> faults) {
        return faults.stream()
                .map(fault ->
                        Fault.at(fault.place(), forCallers(fault.message())).in(fault.source()))
                .toList();
    }

    static BadInputException forCallers(BadInputException faulty) {
        return new BadInputException(forCallers(faulty.faults()));
    }
}
