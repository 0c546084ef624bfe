package rebus.server.routes;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rebus.api.BadInputException;
import rebus.api.day.Day;
import rebus.api.day.Request;
import rebus.core.Settings;
import rebus.io.json.Json;
import rebus.io.sheets.ImportSettings;
import rebus.io.sheets.Imported;
import rebus.io.sheets.Question;
import rebus.io.sheets.SheetImport;
import rebus.io.sheets.Summary;
import rebus.io.sheets.Upload;
import rebus.server.addresses.Addresses;
import rebus.server.agency.days.DayContent;
import rebus.server.http.Call;
import rebus.server.http.HttpProblem;
import rebus.server.storage.DaySource;

/** An upload of sheets, and what was found in them. */
final class SheetForm {
    private static final List<String> PARTS = List.of(
            "bookings",
            "fleet",
            "addresses",
            "mapping",
            "date",
            "zone",
            "worksheet",
            "encoding",
            "skipBadRows",
            "answers",
            "acceptGuesses");

    private final Map<String, Call.Part> parts;
    private final ObjectNode findings = Json.object();
    private final ArrayNode notes = findings.putArray("notes");
    private final ObjectNode outcome = Json.object();
    private final List<Request> willCalls = new ArrayList<>();

    SheetForm(Call call) {
        parts = call.form(PARTS);
    }

    /** The day of the sheets, by the operator's settings. */
    Day read(Settings settings, Addresses addresses) {
        Optional<String> zone = text("zone").map(SheetForm::checkedZone);
        Imported imported = SheetImport.of(needed("bookings"), needed("fleet"))
                .settings(zone.map(id -> settings.with("import.zone", id))
                        .orElse(settings)
                        .section(ImportSettings.SECTION, ImportSettings.PARAMETERS))
                .addresses(upload("addresses").orElse(null))
                .addressSearch(addresses::find)
                .mapping(upload("mapping").orElse(null))
                .date(text("date").orElse(null))
                .worksheet(text("worksheet").orElse(null))
                .encoding(text("encoding").orElse(null))
                .answers(upload("answers").orElse(null))
                .skipBadRows(flag("skipBadRows"))
                .acceptGuesses(flag("acceptGuesses"))
                .onQuestion(this::add)
                .onWillCalls(willCalls::addAll)
                .onReading(mapping -> findings.put("mapping", mapping))
                .onNote(note -> notes.add(Advice.forCallers(note)))
                .onMissingAddresses(sheet -> findings.put("missingAddresses", new String(sheet, UTF_8)))
                .run();
        if (zone.isPresent() && imported.day().date().isEmpty()) {
            throw new BadInputException(
                    "date", "the sheets give none, and the day needs one to follow the clock; fill it in");
        }
        keep(imported);
        return imported.day();
    }

    /** What is kept beside the day that was read. */
    Optional<DaySource> source(Day day) {
        return willCalls.isEmpty() ? Optional.empty() : Optional.of(DayContent.ofWillCalls(day.date(), willCalls));
    }

    private void add(Question question) {
        ArrayNode answers = findings.withArray("questions")
                .addObject()
                .put("id", question.id())
                .put("source", question.source())
                .put("place", question.place())
                .put("text", Advice.forCallers(question.text()))
                .put("hasGuess", question.hasGuess())
                .putArray("answers");
        question.answers()
                .forEach(answer -> answers.addObject()
                        .put("label", answer.label())
                        .put("section", answer.section())
                        .put("line", answer.line()));
    }

    private void keep(Imported imported) {
        outcome.set("notes", notes);
        outcome.set("mapping", findings.get("mapping"));
        outcome.set("skipped", HttpProblem.faults(Advice.forCallers(imported.skipped())));
        imported.warnings().stream().map(Advice::forCallers).forEach(outcome.putArray("warnings")::add);
        Summary counts = imported.summary();
        ObjectNode summary = outcome.putObject("summary");
        counts.bySpace().forEach(summary.putObject("bySpace")::put);
        counts.byStatus().forEach(summary.putObject("byStatus")::put);
        counts.byHour().forEach(summary.putObject("byHour")::put);
        counts.outsideShifts().forEach(summary.putArray("outsideShifts")::add);
    }

    /** The answer for a day that was created, with how its sheets were read. */
    ObjectNode accepted(ObjectNode created) {
        return created.put("willCalls", willCalls.size()).setAll(outcome);
    }

    /** The refusal, with the notes, the questions and the addresses that were not found. */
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

    private boolean flag(String name) {
        return text(name).map(flag -> Call.flag(name, flag)).orElse(false);
    }

    private Optional<String> text(String name) {
        return Optional.ofNullable(parts.get(name)).map(Call.Part::text);
    }
}
