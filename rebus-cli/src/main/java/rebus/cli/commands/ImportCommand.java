package rebus.cli.commands;

import static rebus.api.text.Quantities.count;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import rebus.api.BadInputException;
import rebus.api.day.Day;
import rebus.api.day.TravelMatrix;
import rebus.cli.terminal.Terminal;
import rebus.core.Settings;
import rebus.io.DayFile;
import rebus.io.output.AtomicFile;
import rebus.io.sheets.Imported;

@Command(
        name = "import",
        description = "Make a day file from sheets of bookings and vehicles.",
        footer =
                "%nThe import.* settings turn times into windows. With a source of road times, the day file holds its matrix.",
        sortOptions = false)
final class ImportCommand implements Runnable {
    private final Invocation invocation;

    @Parameters(index = "0", paramLabel = "BOOKINGS", description = "A sheet of bookings, as CSV, XLSX, XLS or ODS.")
    Path bookings;

    @Option(
            names = "--out",
            paramLabel = "DAY.json",
            description =
                    "The day file to write, or - for standard output. Required, unless only --write-mapping is wanted.")
    @Nullable
    Path out;

    @Mixin
    SheetOptions sheets;

    @Mixin
    SettingsOptions options;

    ImportCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        if (out != null) {
            write(out);
        } else if (sheets.reading != null) {
            sheets.read(
                    bookings,
                    options.plugins(),
                    options.settings(),
                    invocation.terminal().aside(),
                    sheets.reading.resolveSibling(""));
        } else {
            throw new BadInputException("--out", "name the day file to write, as in --out day.json");
        }
    }

    private void write(Path out) {
        OutputOptions.requireWritable(
                Stream.concat(Stream.of(out), Stream.ofNullable(sheets.reading)).toList(), sheets.filesWith(bookings));
        boolean piped = AtomicFile.isStandardOutput(out);
        Terminal terminal = piped ? invocation.terminal().aside() : invocation.terminal();
        Settings settings = options.settings();
        Imported imported = sheets.read(
                bookings, options.plugins(), settings, terminal, piped ? Path.of("") : out.resolveSibling(""));
        try (OpenDay open = new OpenDay(imported.day(), options.plugins(), settings)) {
            Day day = open.day;
            open.warnOfUnreachablePlaces(terminal);
            DayFile.write(day, out);
            terminal.say("Wrote " + out + ": " + count(day.requests().size(), "request") + ", "
                    + count(day.vehicles().size(), "vehicle") + ", "
                    + count(day.places().size(), "place")
                    + (day.travel() instanceof TravelMatrix ? " and their travel matrix." : "."));
        }
    }
}
