package rebus.server.routes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static rebus.server.access.Audience.DISPATCHERS;
import static rebus.server.access.Audience.OFFICE;
import static rebus.server.http.Operation.onApi;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import rebus.api.BadInputException;
import rebus.io.json.Field;
import rebus.io.json.Json;
import rebus.io.sheets.AddressLookup;
import rebus.io.sheets.ImportSettings;
import rebus.server.addresses.Addresses;
import rebus.server.agency.Agency;
import rebus.server.agency.DemonstrationAgency;
import rebus.server.agency.RiderData;
import rebus.server.agency.days.DayCommands;
import rebus.server.agency.records.RecordEditor;
import rebus.server.agency.report.PeriodReport;
import rebus.server.agency.sheets.RecordExport;
import rebus.server.agency.sheets.RecordImport;
import rebus.server.http.Call;
import rebus.server.http.Operation;
import rebus.server.http.Reply;
import rebus.server.storage.Compaction;
import rebus.server.storage.RecordKind;

/** The agency as a whole, in and out: sheets, reports, a rider's data, and the demonstration. */
final class AgencyFileRoutes {
    private static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    private static final String WORKBOOK = "workbook";
    private static final List<String> OPTIONS =
            List.of(WORKBOOK, "dryRun", "encoding", "dateOrder", "ignoreUnknownColumns");

    private final Api.Parts parts;
    private final Agency agency;
    private final Addresses addresses;
    private final Searches searches;

    AgencyFileRoutes(Api.Parts parts, Addresses addresses, Searches searches) {
        this.parts = parts;
        this.agency = parts.agency();
        this.addresses = addresses;
        this.searches = searches;
    }

    List<Operation> operations() {
        return List.of(
                onApi("GET /agency/sheets/{sheet}", OFFICE, this::save),
                onApi("POST /agency/sheets", DISPATCHERS, this::load),
                report("", report -> Reply.json(report.json())),
                report(
                        ".html",
                        report -> Reply.file(
                                "report.html",
                                "text/html; charset=utf-8",
                                report.page().getBytes(UTF_8))),
                report(".xlsx", report -> Reply.file("report.xlsx", XLSX, report.workbook(parts.product()))),
                onApi("GET /agency/riders/{id}/export", DISPATCHERS, this::export),
                onApi("POST /agency/riders/{id}/erasure", DISPATCHERS, this::erase),
                onApi("POST /agency/demonstration", DISPATCHERS, this::demonstrate),
                onApi("DELETE /agency/demonstration", DISPATCHERS, this::endDemonstration));
    }

    private Reply save(Call call) {
        String name = call.path("sheet");
        if (name.equals("records.xlsx")) {
            return Reply.file("records.xlsx", XLSX, RecordExport.workbook(agency.records(), parts.product()));
        }
        RecordKind kind = RecordExport.KINDS.stream()
                .filter(one -> name.equals(one.many() + ".csv"))
                .findFirst()
                .orElseThrow(
                        () -> DayCalls.unknown("there is no such sheet; ask for records.xlsx, or one like riders.csv"));
        return Reply.file(
                kind.many() + ".csv",
                "text/csv; charset=utf-8",
                RecordExport.table(agency.records(), kind).csv());
    }

    private Reply load(Call call) {
        Map<String, Call.Part> form =
                call.form(Stream.concat(RecordExport.KINDS.stream().map(RecordKind::many), OPTIONS.stream())
                        .toList());
        RecordImport sheets = new RecordImport(
                Optional.ofNullable(form.get("encoding")).map(Call.Part::text),
                Optional.ofNullable(form.get("dateOrder"))
                        .map(Call.Part::text)
                        .orElseGet(() -> ImportSettings.dateOrder(parts.days()
                                .pluginSetup()
                                .settings()
                                .section(ImportSettings.SECTION, ImportSettings.PARAMETERS))),
                flag(form, "ignoreUnknownColumns"));
        Map<String, Optional<RecordKind>> files = new LinkedHashMap<>(Map.of(WORKBOOK, Optional.empty()));
        RecordExport.KINDS.forEach(kind -> files.put(kind.many(), Optional.of(kind)));
        files.keySet().retainAll(form.keySet());
        if (files.isEmpty()) {
            throw new BadInputException(WORKBOOK, "no sheet is given, or it is empty; add one to the form");
        }
        Function<RecordEditor, ObjectNode> work =
                editor -> sheets.load(editor, text -> AddressLookup.of("", text, "", "", addresses::find));
        try {
            form.forEach((name, part) -> Optional.ofNullable(files.get(name))
                    .ifPresent(kind -> sheets.add(kind, part.fileName(), part.content())));
            if (flag(form, "dryRun")) {
                return Reply.json(RecordRoutes.withDays(
                        RecordEditor.rehearse(parts.database().records(), work), List.of()));
            }
            Agency.Saved<ObjectNode> saved = agency.change(any -> author(call), work);
            return Reply.json(RecordRoutes.withDays(saved.result(), saved.days()));
        } catch (BadInputException faulty) {
            throw Advice.forCallers(faulty);
        }
    }

    private static boolean flag(Map<String, Call.Part> form, String name) {
        Call.Part part = form.get(name);
        return part != null && Call.flag(name, part.text());
    }

    private static DayCommands.Author author(Call call) {
        return DayCommands.Author.of(call.grant());
    }

    private Operation report(String ending, Function<PeriodReport, Reply> form) {
        return onApi("GET /agency/report" + ending, OFFICE, call -> {
                    LocalDate from = needed(call, "from");
                    LocalDate to = needed(call, "to");
                    if (to.isBefore(from)) {
                        throw new BadInputException("to", to + " is before " + from + "; give the period's last date");
                    }
                    return form.apply(
                            new PeriodReport(parts.database(), agency.records().settings(), from, to));
                })
                .withQuery("from", "to");
    }

    private static LocalDate needed(Call call, String name) {
        return RecordRoutes.date(call, name)
                .orElseThrow(() -> new BadInputException(name, "this is missing; give a date, like 2027-03-01"));
    }

    private RiderData rider(Call call) {
        return new RiderData(agency, parts.database(), parts.days(), Call.plainName("id", call.path("id")));
    }

    private Reply export(Call call) {
        return Reply.file("rider.json", Reply.JSON, Json.bytes(rider(call).export()));
    }

    private Reply erase(Call call) {
        boolean always =
                call.json(body -> body.object("compact").get("compact").flag().orElse(false));
        return Reply.json(
                rider(call).erase(parts.roads(), author(call), always ? Long.MAX_VALUE : Compaction.QUICK_BYTES));
    }

    private Reply demonstrate(Call call) {
        Field unused = call.json(body -> body.object());
        DemonstrationAgency demonstration = new DemonstrationAgency(agency, parts.days(), author(call));
        String day = searches.inTurn(parts.settings().firstSearch(), demonstration::create);
        return Reply.json(Json.object().put("day", day)).status(201);
    }

    private Reply endDemonstration(Call call) {
        new DemonstrationAgency(agency, parts.days(), author(call)).remove();
        return Reply.empty();
    }
}
