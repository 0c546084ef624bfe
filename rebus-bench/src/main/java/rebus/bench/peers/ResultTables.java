package rebus.bench.peers;

import static rebus.bench.Table.number;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import rebus.bench.Table;

/** The results in Markdown. */
final class ResultTables {
    private static final String NOTHING = "-";

    private ResultTables() {}

    static <K> Map<K, List<Result>> group(List<Result> results, Function<Result.Trial, K> key) {
        return results.stream()
                .collect(Collectors.groupingBy(
                        result -> key.apply(result.trial()), LinkedHashMap::new, Collectors.toList()));
    }

    /** A table for each family of files, with a row for each solver. */
    static String summary(List<Result> results) {
        StringBuilder text = new StringBuilder();
        group(results, trial -> trial.instance().family()).forEach((family, runs) -> {
            Table table = new Table(
                    "Solver",
                    "All served",
                    "Mean gap",
                    "Worst gap",
                    "Vehicles",
                    "Best known vehicles",
                    "Steps a second");
            group(runs, Result.Trial::contender).forEach((contender, own) -> addTotals(table, contender, own));
            text.append("## ")
                    .append(family)
                    .append("\n\n")
                    .append(table)
                    .append(race(runs))
                    .append('\n');
        });
        return text.toString();
    }

    private static void addTotals(Table table, Contender contender, List<Result> runs) {
        List<Result> complete = runs.stream().filter(Result::isComplete).toList();
        int bestVehicles =
                complete.stream().mapToInt(run -> run.trial().best().vehicles()).sum();
        table.row(
                contender.label,
                complete.size() + " of " + runs.size(),
                cell(complete.stream().mapToDouble(Result::gap).average(), 2, "%"),
                cell(complete.stream().mapToDouble(Result::gap).max(), 2, "%"),
                String.valueOf(complete.stream()
                        .mapToInt(run -> run.score().vehicles())
                        .sum()),
                bestVehicles == 0 ? NOTHING : String.valueOf(bestVehicles),
                cell(
                        runs.stream()
                                .flatMapToDouble(run -> run.stepsPerSecond().stream())
                                .average(),
                        0,
                        ""));
    }

    private static String race(List<Result> runs) {
        double[] seconds = runs.stream()
                .flatMapToDouble(run -> secondsToReachJsprit(run, runs).stream())
                .sorted()
                .toArray();
        if (seconds.length == 0) {
            return "";
        }
        double median = (seconds[(seconds.length - 1) / 2] + seconds[seconds.length / 2]) / 2;
        return "\nTime until REBUS had jsprit's final result: median " + time(median) + ", longest "
                + time(seconds[seconds.length - 1]) + ".\n";
    }

    private static OptionalDouble secondsToReachJsprit(Result run, List<Result> all) {
        return all.stream()
                .filter(other -> run.trial().contender() == Contender.REBUS
                        && other.trial().contender() == Contender.JSPRIT
                        && other.trial()
                                .instance()
                                .file()
                                .equals(run.trial().instance().file())
                        && other.trial().seed() == run.trial().seed()
                        && other.faults().isEmpty())
                .mapToDouble(jsprit -> run.secondsToReach(jsprit.score()))
                .findFirst();
    }

    /** A row for each run, then every broken rule. */
    static String runs(List<Result> results) {
        Table table = new Table(
                "File",
                "Seed",
                "Solver",
                "Unserved",
                "Vehicles",
                "km",
                "Gap",
                "Seconds",
                "Steps a second",
                "Reached jsprit");
        List<String> faults = new ArrayList<>();
        for (Result run : results) {
            Result.Trial trial = run.trial();
            OptionalDouble reached = secondsToReachJsprit(run, results);
            table.row(
                    trial.instance().name(),
                    String.valueOf(trial.seed()),
                    trial.contender().label,
                    String.valueOf(run.score().unserved()),
                    run.score().vehicles()
                            + (trial.instance().fleetFirst()
                                    ? " for " + trial.best().vehicles()
                                    : ""),
                    number(run.score().km(), 2),
                    verdict(run),
                    number(run.solution().seconds(), 2),
                    cell(run.stepsPerSecond(), 0, ""),
                    reached.isPresent() ? time(reached.getAsDouble()) : NOTHING);
            run.faults().forEach(fault -> faults.add("\n- " + heading(trial) + ": " + fault));
        }
        return "## Each run\n\n" + table + String.join("", faults) + (faults.isEmpty() ? "" : "\n");
    }

    /** A line for the terminal, as a run ends. */
    static String line(Result run) {
        return heading(run.trial()) + ": " + run.score().vehicles() + " vehicles, "
                + number(run.score().km(), 2) + " km, " + verdict(run);
    }

    private static String heading(Result.Trial trial) {
        return trial.instance().name() + ", seed " + trial.seed() + ", " + trial.contender().label;
    }

    private static String verdict(Result run) {
        if (!run.faults().isEmpty()) {
            return "BREAKS RULES";
        }
        return run.isComplete() ? number(run.gap(), 2) + "%" : "incomplete";
    }

    private static String time(double seconds) {
        return Double.isFinite(seconds) ? number(seconds, 3) + " s" : "never";
    }

    private static String cell(OptionalDouble value, int decimals, String unit) {
        return value.isPresent() ? number(value.getAsDouble(), decimals) + unit : NOTHING;
    }
}
