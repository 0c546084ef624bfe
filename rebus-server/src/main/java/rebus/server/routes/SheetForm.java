package rebus.server.routes;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rebus.api.BadInputException;
import rebus.api.Fault;
import rebus.api.day.Day;
import rebus.core.Settings;
import rebus.io.json.Json;
import rebus.io.sheets.ImportSettings;
import rebus.io.sheets.Imported;
import rebus.io.sheets.SheetImport;
import rebus.io.sheets.Upload;
import rebus.server.http.Call;
import rebus.server.http.HttpProblem;

/** An upload of sheets, and what was found in them. */
final class SheetForm {
    private static final List<String> PARTS = List.of(
            "bookings", "fleet", "addresses", "mapping", "date", "zone", "worksheet", "encoding", "skipBadRows");

    private final Map<String, Call.Part> parts;
    private final ObjectNode findings = Json.object();
    private final ArrayNode notes = findings.putArray("notes");
    private List<Fault> skipped = List.of();

    SheetForm(Call call) {
        parts = call.form(PARTS);
    }

    /** The day of the sheets, by the operator's settings. */
    Day read(Settings settings) {
        Optional<String> zone = text("zone").map(SheetForm::checkedZone);
        Imported imported = SheetImport.of(needed("bookings"), needed("fleet"))
                .settings(zone.map(id -> settings.with("import.zone", id))
                        .orElse(settings)
                        .section(ImportSettings.SECTION, ImportSettings.PARAMETERS))
                .addresses(upload("addresses").orElse(null))
                .mapping(upload("mapping").orElse(null))
                .date(text("date").orElse(null))
                .worksheet(text("worksheet").orElse(null))
                .encoding(text("encoding").orElse(null))
                .skipBadRows(text("skipBadRows")
                        .map(flag -> Call.flag("skipBadRows", flag))
                        .orElse(false))
                .onNote(note -> notes.add(Advice.forCallers(note)))
                .onMissingAddresses(sheet -> findings.put("missingAddresses", new String(sheet, UTF_8)))
                .run();
        if (zone.isPresent() && imported.day().date().isEmpty()) {
            throw new BadInputException(
                    "date", "the sheets give none, and the day needs one to follow the clock; fill it in");
        }
        skipped = imported.skipped();
        return imported.day();
    }

    /** The answer for a day that was created, with the notes and the rows that were skipped. */
    ObjectNode accepted(ObjectNode created) {
        created.set("notes", notes);
        return created.set("skipped", HttpProblem.faults(Advice.forCallers(skipped)));
    }

    /** The refusal, with the notes and the addresses that were not found. */
    HttpProblem refused(BadInputException faulty) {
        HttpProblem problem = HttpProblem.of(Advice.forCallers(faulty));
        findings.forEachEntry(problem::with);
        return problem;
    }

    private static String checkedZone(String zone) {
        try {
            return ZoneId.of(zone).getId();
        } catch (DateTimeException unknown) {
            throw new BadInputException("zone", "\"" + zone + "\" is not a time zone; write it like Europe/Copenhagen");
        }
    }

    private Upload needed(String name) {
        return upload(name)
                .orElseThrow(() -> new BadInputException(name, "this sheet is missing or empty; add it to the form"));
    }

    private Optional<Upload> upload(String name) {
        return Optional.ofNullable(parts.get(name)).map(part -> Upload.of(part.fileName(), part.content()));
    }

    private Optional<String> text(String name) {
        return Optional.ofNullable(parts.get(name)).map(Call.Part::text);
    }
}
