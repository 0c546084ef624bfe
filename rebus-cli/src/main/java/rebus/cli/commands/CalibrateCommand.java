package rebus.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import rebus.api.BadInputException;
import rebus.api.day.Day;
import rebus.api.day.TravelMatrix;
import rebus.api.plan.Plan;
import rebus.api.plan.Route;
import rebus.cli.summary.CalibrationSummary;
import rebus.cli.terminal.Terminal;
import rebus.core.AddedTimes;
import rebus.core.Planner;
import rebus.core.Roads;
import rebus.core.Settings;
import rebus.io.DayFile;
import rebus.io.PlanFile;
import rebus.io.output.AtomicFile;
import rebus.server.history.StoredDays;
import rebus.studies.calibration.Calibration;
import rebus.studies.calibration.Evidence;
import rebus.studies.calibration.Margins;
import rebus.studies.calibration.SampleDays;
import rebus.studies.calibration.SettingsText;

@Command(
        name = "calibrate",
        description = "Learn traffic, boarding times and their spreads from driven days.",
        footer = {
            "",
            "  calibrate mon.json mon-driven.json tue.json tue-driven.json --out city.yaml",
            "  calibrate --data rebus-data --since 2027-03-01 --out city.yaml",
            "Give the result to any command as --config city.yaml."
        },
        sortOptions = false)
final class CalibrateCommand implements Runnable {
    private final Invocation invocation;
    private final Evidence evidence = new Evidence();
    private final SampleDays samples = new SampleDays();

    @Parameters(paramLabel = "DAY.json DRIVEN.json", description = "Each day, followed by its plan as it was driven.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "SETTINGS.yaml",
            description = "Write the settings here; - is standard output.")
    @Nullable
    Path out;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Read the days of a server that keeps them in this folder.")
    @Nullable
    Path data;

    @Option(
            names = "--database",
            paramLabel = "JDBC_URL",
            arity = "0..1",
            description = "Read those in a server's PostgreSQL database. Without a URL, it is REBUS_DATABASE.")
    @Nullable
    String database;

    @Option(names = "--since", paramLabel = "DATE", description = "Take only days dated from then on.")
    @Nullable
    LocalDate since;

    @Option(
            names = "--on-time",
            paramLabel = "PERCENT",
            description =
                    "Also find the margins, and the use of taxis, with which plans keep this share. Default: 95. 0 leaves them as they are.")
    double onTime = 95;

    @Mixin
    SettingsOptions settings;

    CalibrateCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        checkArguments();
        ServeCommand.quietenLibraries();
        Settings inForce = settings.settings();
        try (Roads roads = Roads.of(settings.plugins(), inForce.without("traffic"))) {
            // Faults in the traffic's keys, too, are to be found before any work.
            Planner unused = Planner.of(settings.plugins(), inForce);
            readFiles(roads);
        }
        if (data != null) {
            readStore(StoredDays.inFolder(data));
        }
        if (database != null) {
            readStore(StoredDays.at(databaseUrl(database)));
        }
        invocation.terminal().clearStatus();
        Terminal terminal = out != null && AtomicFile.isStandardOutput(out)
                ? invocation.terminal().aside()
                : invocation.terminal();
        if (evidence.arrivals() == 0) {
            terminal.warn(
                    "warning: no arrival was reported" + (since == null ? "" : " on a day dated " + since + " or later")
                            + ", so there is nothing to learn from");
        }
        Calibration calibration = new Calibration(evidence, inForce.asMap());
        boolean asProperties =
                out != null && out.toString().toLowerCase(Locale.ROOT).endsWith(".properties");
        Map<String, String> given = settings.overrides().asMap();
        SettingsText text = SettingsText.of(calibration, evidence.days(), given.keySet(), this::isKnown, asProperties);
        Optional<Margins> margins = margins(text.values(), inForce);
        text.addMargins(margins, given);
        if (out != null) {
            AtomicFile.write(out, text.toString().getBytes(UTF_8));
        }
        CalibrationSummary.print(calibration, evidence, terminal);
        margins.ifPresent(found -> CalibrationSummary.print(found, terminal));
        terminal.say("");
        if (out == null) {
            terminal.say("To keep these settings, add --out SETTINGS.yaml.");
        } else if (!AtomicFile.isStandardOutput(out)) {
            terminal.say("Wrote " + out + ". To plan with it, add --config " + out + ".");
        }
    }

    /** What was learnt is worth keeping even if no sample day can be planned. */
    private Optional<Margins> margins(Map<String, String> learnt, Settings inForce) {
        if (onTime == 0 || learnt.isEmpty()) {
            return Optional.empty();
        }
        Terminal terminal = invocation.terminal();
        terminal.status("Planning the busiest days with what was learnt...");
        try {
            return Margins.find(
                    samples,
                    settings.plugins(),
                    inForce.with(learnt),
                    onTime,
                    trial -> terminal.status("Tried " + trial.inWords()));
        } catch (BadInputException bad) {
            terminal.warn("warning: no margins were tried, as a driven day cannot be planned anew: "
                    + bad.faults().get(0));
            return Optional.empty();
        } finally {
            terminal.clearStatus();
        }
    }

    private boolean isKnown(String key) {
        return !key.startsWith("objectives.")
                || settings.plugins().list().stream()
                        .anyMatch(plugin -> plugin.parameters().stream()
                                .anyMatch(parameter -> key.equals(plugin.keyPrefix() + "." + parameter.name())));
    }

    private void checkArguments() {
        if (!(onTime == 0 || (onTime >= 50 && onTime < 100))) {
            throw new BadInputException(
                    "--on-time", onTime + " is out of range; give a percentage from 50 to below 100, such as 95, or 0");
        }
        if (files.isEmpty() && data == null && database == null) {
            throw new BadInputException(
                    "",
                    "there is nothing to learn from; give DAY.json DRIVEN.json, or a server's --data or --database");
        }
        if (files.size() % 2 != 0) {
            throw new BadInputException(
                    files.get(files.size() - 1).toString(),
                    "this file has no partner; give each day followed by its driven plan, such as simulate --out writes");
        }
        // A file of settings may hold more than is written here, which would be lost.
        OutputOptions.requireWritable(
                Stream.ofNullable(out).toList(),
                Stream.of(
                                files.stream(),
                                settings.files.stream(),
                                Stream.ofNullable(data).map(StoredDays::fileIn))
                        .flatMap(some -> some)
                        .toList());
    }

    private void readFiles(Roads roads) {
        Map<UUID, Path> seen = new HashMap<>();
        for (int index = 0; index < files.size(); index += 2) {
            Path dayFile = files.get(index);
            Path drivenFile = files.get(index + 1);
            invocation.terminal().status("Reading " + drivenFile + "...");
            Day day = DayFile.read(dayFile).day();
            Plan driven = PlanFile.read(drivenFile);
            if (!wanted(day.date())) {
                continue;
            }
            Path twin = seen.putIfAbsent(
                    UUID.nameUUIDFromBytes((day.date() + " " + driven.routes()).getBytes(UTF_8)), drivenFile);
            if (twin != null) {
                invocation
                        .terminal()
                        .warn("warning: " + drivenFile + " was driven just as " + twin + ", and counts once");
            } else if (add(timed(roads, day, dayFile, driven), driven, drivenFile) == 0) {
                invocation
                        .terminal()
                        .warn(
                                "warning: " + drivenFile
                                        + " has no reported arrival: no stop of the fleet is done, not estimated, and has an arrive");
            }
        }
    }

    /** Factors on straight lines would be wrong for a service that plans on roads. */
    private static Day timed(Roads roads, Day day, Path file, Plan driven) {
        try {
            Day timed = roads.timed(day);
            if (!(timed.travel() instanceof TravelMatrix)
                    && "false".equals(driven.settings().get("travel.straightLines"))) {
                throw new BadInputException(
                        "travel",
                        "the day has no travel matrix, but was planned on roads; give travel.source and its settings, or the day that holds the matrix");
            }
            return timed;
        } catch (BadInputException bad) {
            throw bad.in(file.toString());
        }
    }

    private int add(Day day, Plan driven, Path file) {
        try {
            return add(day, driven.routes());
        } catch (BadInputException bad) {
            throw bad.in(file.toString());
        }
    }

    private int add(Day day, List<Route> routes) {
        int reported = evidence.add(day, AddedTimes.of(settings.plugins(), settings.settings(), day), routes);
        if (reported > 0) {
            samples.offer(day);
        }
        return reported;
    }

    private boolean wanted(Optional<LocalDate> date) {
        LocalDate first = since;
        return first == null || date.filter(own -> !own.isBefore(first)).isPresent();
    }

    private void readStore(StoredDays days) {
        Terminal terminal = invocation.terminal();
        try (days) {
            days.forEach(
                    this::wanted,
                    stored -> {
                        terminal.status("Reading " + stored.name() + "...");
                        add(stored.day(), stored.routes());
                    },
                    name -> terminal.warn("warning: the stored day \"" + name + "\" is damaged, and is left out"));
        }
    }

    private static String databaseUrl(String given) {
        return given.isBlank()
                ? ServeCommand.environment("REBUS_DATABASE")
                        .orElseThrow(() ->
                                new BadInputException("--database", "there is no URL; give one, or set REBUS_DATABASE"))
                : given;
    }
}
