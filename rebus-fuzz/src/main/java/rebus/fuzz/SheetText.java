package rebus.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import rebus.io.sheets.Imported;
import rebus.io.sheets.SheetImport;
import rebus.io.sheets.Upload;

/** A sheet of bookings, a fleet, a mapping and addresses, in one text with lines of {@code ====} between them. */
public final class SheetText {
    private SheetText() {}

    public static void fuzzerTestOneInput(byte[] content) {
        // This encoding keeps each byte as it is.
        List<Upload> parts = Stream.of(new String(content, ISO_8859_1).split("====\n", -1))
                .map(part -> Upload.of("sheet", part.getBytes(ISO_8859_1)))
                .toList();
        if (parts.size() >= 2) {
            SheetImport sheets = SheetImport.of(parts.get(0), parts.get(1))
                    .mapping(parts.size() > 2 ? parts.get(2) : null)
                    .addresses(parts.size() > 3 ? parts.get(3) : null)
                    .skipBadRows(true)
                    .acceptGuesses(true);
            List<String> readings = new ArrayList<>();
            Refusable.read(sheets.onReading(readings::add)::run).ifPresent(imported -> {
                RoundTrip.written(imported.day());
                String reading = readings.get(readings.size() - 1);
                sheets.mapping(Upload.of("reading", reading.getBytes(UTF_8)));
                RoundTrip.require(
                        Refusable.read(sheets::run).map(Imported::day).equals(Optional.of(imported.day())),
                        "the written mapping gives another day");
            });
        }
    }
}
