package rebus.io.export;

import static org.assertj.core.api.Assertions.assertThat;
import static rebus.io.Samples.day;
import static rebus.io.Samples.plan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import rebus.api.Product;
import rebus.api.day.Coordinates;
import rebus.api.day.Day;
import rebus.api.plan.Plan;
import rebus.io.Samples;
import rebus.io.grid.Grid;

class ExportTest {
    private static final Export EXPORT = Export.of(day(Samples.DAY), plan(Samples.PLAN));

    private static List<Grid> grids(Export export, ExportKind kind) {
        return Grid.read(export.bytes(kind), null, row -> 0, note -> {});
    }

    @Test
    void aDriverSheetHasWhatTheDriverNeeds() {
        List<Grid> sheets = grids(EXPORT, ExportKind.DRIVERS_XLSX);

        assertThat(sheets).map(Grid::worksheet).containsExactly("van-1", "Taxis");
        assertThat(sheets.get(0).lines().get(1).texts()).contains("2026-03-02 · 1 trip · Driver 1");
        assertThat(sheets.get(0).lines().get(4).texts())
                .startsWith(
                        "08:05:00",
                        "Pick up",
                        "r1",
                        "Rider 1",
                        "0101",
                        "Åboulevard 7",
                        "08:00-08:20",
                        "1 wheelchair",
                        "1",
                        "Ring twice");
        assertThat(Samples.text(EXPORT.bytes(ExportKind.DRIVERS_CSV)))
                .contains("\r\nvan-1,11:00,Break,,,,depot,,,0,Until 11:30,55.67,12.57,planned\r\n");
    }

    @Test
    void timesAreThoseOfTheWallClock() {
        Day autumn = day(Samples.DAY.replace("2026-03-02", "2027-10-31"));
        Plan early = plan(Samples.PLAN.replace("08:05", "01:40").replace("08:25", "02:20"));

        assertThat(Samples.text(Export.of(autumn, early).bytes(ExportKind.TRIPS_CSV)))
                .contains("van-1,02:40,02:20*,");
        assertThat(Samples.text(Export.of(autumn, early).bytes(ExportKind.DRIVERS_CSV)))
                .contains("van-1,02:40,Pick up", "van-1,02:20*,Drop off", "van-1,11:00,Break");
    }

    @Test
    void aDrivenPlanTellsReportedTimesFromEstimatedAndPlannedOnes() {
        Export driven = Export.of(
                day(Samples.DAY),
                plan(Samples.PLAN
                        .replace(
                                "\"begin\": \"08:05:00\"",
                                "\"begin\": \"08:05:00\", \"done\": true, \"estimated\": true")
                        .replace(
                                "\"kind\": \"dropoff\", \"job\": \"r1\"",
                                "\"kind\": \"dropoff\", \"job\": \"r1\", \"done\": true")));

        assertThat(Samples.text(driven.bytes(ExportKind.TRIPS_CSV)).lines())
                .satisfiesExactly(
                        row -> assertThat(row).endsWith("Reason,Progress,Pickup time is,Drop-off time is"),
                        row -> assertThat(row)
                                .startsWith("r1,Rider 1,0101,completed,")
                                .endsWith(",completed,estimated,reported"),
                        row -> assertThat(row).endsWith(",no-show,,"),
                        row -> assertThat(row).endsWith(",unserved,,"),
                        row -> assertThat(row).contains(",taxi,").endsWith(",planned,planned,planned"));
        assertThat(Samples.text(driven.bytes(ExportKind.DRIVERS_CSV))
                        .lines()
                        .map(row -> row.substring(row.lastIndexOf(',') + 1)))
                .startsWith("Time is", "reported", "estimated", "reported", "planned");
        assertThat(Samples.text(driven.bytes(ExportKind.ROUTES_GEOJSON))).containsOnlyOnce("\"estimated\": true");
    }

    @Test
    void theTripListHasEveryRequest() {
        assertThat(Samples.text(EXPORT.bytes(ExportKind.TRIPS_CSV)).lines().skip(1))
                .satisfiesExactly(
                        row -> assertThat(row).startsWith("r1,Rider 1,0101,planned,van-1,08:05,08:25,15,"),
                        row -> assertThat(row).startsWith("r2,,,no-show,,"),
                        row -> assertThat(row).contains("unserved").contains("late for the drop-off of r3,"),
                        row -> assertThat(row).startsWith("r4,,,taxi,taxi-1,13:00,13:15,15,"));
    }

    @Test
    void aNameThatLooksLikeAFormulaStaysText() throws IOException {
        String van = "[a]/b'*?&<" + "x".repeat(40);
        Export export = Export.of(
                day(Samples.DAY
                        .replace("Rider 1", "=1+2")
                        .replace("0101", "+45 1")
                        .replace("Ring twice", "a;=B1\\u0001")
                        .replace("van-1", van)),
                plan(Samples.PLAN.replace("van-1", van)));

        assertThat(Samples.text(export.bytes(ExportKind.TRIPS_CSV))).contains("r1,'=1+2,'+45 1,", "a;'=B1");
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(new ByteArrayInputStream(export.bytes(ExportKind.DRIVERS_XLSX)))) {
            Cell name = workbook.getFirstSheet().read().get(4).getCell(3);
            assertThat(name.getType()).isEqualTo(CellType.STRING);
            assertThat(name.getText()).isEqualTo("=1+2");
            assertThat(workbook.getFirstSheet().getName()).matches("\\w{1,31}");
        }
    }

    @Test
    void aWorkbookKeepsMarkupAsTextAndCountsColumnsPastZ() throws IOException {
        List<Object> cells = new ArrayList<>(Collections.nCopies(27, 1.5));
        cells.add(" <b>&amp;]]> \u00e5\uD83D\uDE90\u0001\uD83D");
        byte[] file = new PrintedWorkbook()
                .addList("Wide", new Table(Collections.nCopies(28, "Heading"), List.of(cells)))
                .bytes(Product.REBUS);

        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(file))) {
            var row = workbook.getFirstSheet().read().get(1);
            assertThat(row.getCell(26).asNumber()).isEqualByComparingTo("1.5");
            assertThat(row.getCell(27).getText()).isEqualTo(" <b>&amp;]]> \u00e5\uD83D\uDE90");
        }
    }

    @Test
    void geoJsonHasLongitudeFirstAndFollowsKnownRoads() throws IOException {
        Export alongRoads = EXPORT.roads((from, to) ->
                from.id().equals("depot") ? Optional.of(List.of(new Coordinates(55.69, 12.56))) : Optional.empty());
        JsonNode map = new ObjectMapper().readTree(alongRoads.bytes(ExportKind.ROUTES_GEOJSON));

        assertThat(map.at("/features/0/geometry/coordinates"))
                .hasToString("[[12.57,55.67],[12.56,55.69],[12.55,55.7],[12.5,55.68],[12.57,55.67]]");
        assertThat(map.at("/features/2/properties/job").asText()).isEqualTo("r1");
        assertThat(map.get("features")).hasSize(9);
        assertThat(map.toString()).doesNotContain("Rider 1");
    }

    @Test
    void geoJsonNeedsCoordinates() {
        Day plain = day(Samples.DAY.replaceAll(", \"lat\": [\\d.]+, \"lon\": [\\d.]+", ""));

        assertThat(Samples.faults(() -> Export.of(plain, plan(Samples.PLAN)).bytes(ExportKind.ROUTES_GEOJSON))
                        .get(0))
                .contains("no coordinates");
    }

    @ParameterizedTest
    @EnumSource(value = ExportKind.class, mode = EnumSource.Mode.EXCLUDE, names = "ROUTES_GEOJSON")
    void anEmptyDayGivesTheHeadings(ExportKind kind) {
        List<Grid> grids = grids(Export.of(Day.builder().build(), Plan.builder().build()), kind);

        assertThat(grids.get(0).lines())
                .last()
                .satisfies(line -> assertThat(line.texts()).contains("Trip", "Rider"));
    }
}
