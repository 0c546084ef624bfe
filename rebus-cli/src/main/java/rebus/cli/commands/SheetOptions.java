package rebus.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import rebus.api.BadInputException;
import rebus.api.text.TextFiles;
import rebus.cli.terminal.Terminal;
import rebus.core.Plugins;
import rebus.core.Roads;
import rebus.core.Settings;
import rebus.io.output.AtomicFile;
import rebus.io.search.AddressMatch;
import rebus.io.sheets.ImportSettings;
import rebus.io.sheets.Imported;
import rebus.io.sheets.SheetImport;
import rebus.io.sheets.Upload;

/** The options that make a day from a sheet of bookings. */
final class SheetOptions {
    private static final int MOST_COMPARED_BYTES = 64 * TextFiles.MEGABYTE;

    @Option(
            names = "--fleet",
            paramLabel = "FLEET",
            description = "A sheet of vehicles, or a day file whose requests are ignored.")
    @Nullable
    Path fleet;

    @Option(
            names = "--addresses",
            paramLabel = "SHEET",
            description = "A sheet of addresses with their coordinates. Repeatable.")
    List<Path> addresses = new ArrayList<>();

    @Option(
            names = "--mapping",
            paramLabel = "FILE",
            description = "What your own headers, codes, statuses and units mean.")
    @Nullable
    Path mapping;

    @Option(names = "--date", paramLabel = "DATE", description = "The day to take from the sheet, such as 2026-03-31.")
    @Nullable
    String date;

    @Option(names = "--worksheet", paramLabel = "NAME", description = "The worksheet that has the bookings.")
    @Nullable
    String worksheet;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "That of sheets that are not Unicode, such as windows-1250.")
    @Nullable
    String encoding;

    @Option(names = "--skip-bad-rows", description = "List bad rows and go on without them.")
    boolean skipBadRows;

    @Option(names = "--accept-guesses", description = "Answer each question about the sheets by its guess, and go on.")
    boolean acceptGuesses;

    @Option(
            names = "--write-mapping",
            paramLabel = "FILE",
            description = "Write how the sheets were read, as a mapping to edit.")
    @Nullable
    Path reading;

    /** Whether any of them was given. */
    boolean areUsed() {
        return skipBadRows
                || acceptGuesses
                || !addresses.isEmpty()
                || Stream.of(fleet, mapping, date, worksheet, encoding, reading).anyMatch(Objects::nonNull);
    }

    List<Path> filesWith(Path bookings) {
        return Stream.concat(Stream.of(bookings, fleet, mapping), addresses.stream())
                .filter(Objects::nonNull)
                .toList();
    }

    /** Says how the sheets were understood, and leaves any addresses that were not found in the folder. */
    Imported read(Path bookings, Plugins plugins, Settings settings, Terminal terminal, Path folder) {
        if (fleet == null) {
            throw new BadInputException(
                    "--fleet", "a sheet of bookings needs its vehicles; name their sheet or a day file");
        }
        SheetImport sheets = SheetImport.of(Upload.of(bookings), Upload.of(fleet))
                .settings(settings.section(ImportSettings.SECTION, ImportSettings.PARAMETERS))
                .mapping(mapping == null ? null : Upload.of(mapping))
                .date(date)
                .worksheet(worksheet)
                .encoding(encoding)
                .skipBadRows(skipBadRows)
                .acceptGuesses(acceptGuesses)
                .onNote(terminal::say)
                .onMissingAddresses(sheet -> keep(sheet, folder, terminal));
        Path written = reading;
        if (written != null) {
            OutputOptions.requireWritable(List.of(written), filesWith(bookings));
            sheets.onReading(text -> {
                AtomicFile.write(written, text.getBytes(UTF_8));
                terminal.say(
                        "Wrote how the sheets were read to " + written + ". Check it, and add --mapping " + written);
            });
        }
        addresses.forEach(file -> sheets.addresses(Upload.of(file)));
        Imported imported;
        try (Roads roads = Roads.of(plugins, settings)) {
            imported = sheets.addressSearch(text -> AddressMatch.best(text, List.of(), roads.streets()))
                    .run();
        }
        imported.skipped().forEach(fault -> terminal.say("Skipped " + fault));
        imported.summary().lines().forEach(terminal::say);
        imported.warnings().forEach(warning -> terminal.warn("warning: " + warning));
        return imported;
    }

    /** Never in place of another file, which somebody may have begun to complete. */
    private static void keep(byte[] sheet, Path folder, Terminal terminal) {
        Path file = folder.resolve("missing-addresses.csv");
        try {
            for (int number = 2;
                    Files.exists(file) && !Arrays.equals(TextFiles.bytes(file, MOST_COMPARED_BYTES), sheet);
                    number++) {
                file = folder.resolve("missing-addresses-" + number + ".csv");
            }
            AtomicFile.write(file, sheet);
            terminal.say("Wrote the addresses that were not found to " + file
                    + ". Fill in Lat and Lon, and add --addresses " + file);
        } catch (BadInputException unwritable) {
            terminal.warn(String.valueOf(unwritable.getMessage())); // The faults of the rows must still be told.
        }
    }
}
