package rebus.io.sheets;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rebus.io.Samples.faults;
import static rebus.io.Samples.utf8;
import static rebus.io.sheets.Sheets.day;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.day.Window;

class SavedFormsTest {
    private static final String HEADER =
            "Trip ID,Date,Name,Pickup Time,Pickup Lat,Pickup Lon,Dropoff Lat,Dropoff Lon\n";
    private static final String PLAIN = HEADER + """
            007,2026-03-02,Søren,8:05,35.01,-85.21,35.02,-85.22
            008,2026-03-02,Zoë,25:10,35.03,-85.23,35.02,-85.22
            """;
    private static final Day EXPECTED = day(utf8(PLAIN));

    static Stream<byte[]> forms() {
        return Stream.of(
                utf8("\uFEFF" + PLAIN.replace("\n", "\r\n")),
                utf8(PLAIN.replace("\n", "\r")),
                PLAIN.replace(',', '\t').getBytes(UTF_16),
                PLAIN.getBytes(Charset.forName("windows-1252")),
                utf8(PLAIN.replace(',', ';').replace('.', ',')),
                utf8("sep=|\n" + PLAIN.replace(',', '|')),
                utf8("Bookings, Monday\nDate,2026-03-02\n\n" + PLAIN + ",,,\n\nTotal,2\n"),
                utf8(PLAIN.replace(",", ",,").replaceAll("(?m)^", ",")),
                utf8(PLAIN.replaceAll("[^,\n]+", " \"$0\" ")),
                utf8(PLAIN.replace(HEADER, "TRIP_ID,date,NAME,P/U Time,pickupLatitude,PU Long.,DO lat,Drop-Off Lng\n")),
                utf8(PLAIN.replace(HEADER, "Trip #,Date,Name,Pickup Time,Lat,Lon,Lat,Lon\n")),
                utf8(PLAIN.replace(HEADER, ",,,Pickup,,,Dropoff,\nTrip ID,Date,Name,Time,Lat,Lon,Lat,Lon\n")),
                utf8(PLAIN.replace("008", HEADER + "008").replace("007", "=\"007\"")),
                utf8(PLAIN.replace("ë", "e\u0308").replace("8:05", "8:05 AM")));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void theSameDayHoweverItWasSaved(byte[] content) {
        assertThat(day(content)).isEqualTo(EXPECTED);
    }

    @Test
    void thatDayIsRight() {
        assertThat(EXPECTED.date()).contains(LocalDate.of(2026, 3, 2));
        assertThat(EXPECTED.requests()).map(Object::toString).containsExactly("007", "008");
        assertThat(EXPECTED.requests().get(0).attributes().text("name")).contains("Søren");
        assertThat(EXPECTED.requests().get(1).pickup()).contains(Window.of("24:55", "25:25"));
        assertThat(EXPECTED.places()).hasSize(4);
    }

    @Test
    void aGuessedCodePageIsToldAndAnUnlikelyOneIsAskedFor() {
        byte[] cyrillic =
                PLAIN.replace("Søren", "Ольга").replace("Zoë", "Zoe").getBytes(Charset.forName("windows-1251"));
        byte[] western = PLAIN.getBytes(Charset.forName("windows-1252"));
        Upload fleet = Sheets.upload("f", Sheets.FLEET);

        assertThat(Sheets.notes(SheetImport.of(Upload.of("b", western), fleet)))
                .contains("windows-1252, as in \"Søren\"");
        assertThat(faults(() -> day(cyrillic)).get(0)).contains("line 2", "--encoding");
        assertThat(SheetImport.of(Upload.of("b", cyrillic), fleet)
                        .encoding("windows-1251")
                        .run()
                        .day()
                        .requests()
                        .get(0)
                        .attributes()
                        .text("name"))
                .contains("Ольга");
    }

    @ParameterizedTest
    @CsvSource({
        "gbk, 王伟 李娜 张敏 刘洋 陈静 赵磊 黄秀英 周杰 王 李 张 刘 陈",
        "big5, 王明 李娜 陳怡君 林志明 黃淑芬 張家豪 吳美玲",
        "windows-31j, 田中 山田 佐藤 鈴木 高橋 伊藤 渡辺 さくら タナカ",
        "euc-jp, 田中 山田 佐藤 さくら",
        "euc-kr, 김민수 이서연 박지훈 최유진",
        "windows-1253, Νίκος Ελένη",
        "windows-1255, אברהם מרים",
        "windows-1256, محمد فاطمة"
    })
    void aSingleNameInAnotherScriptIsAskedAboutAndThenReadRight(String encoding, String names) {
        for (String name : Pattern.compile(" ").splitAsStream(names).toList()) {
            byte[] sheet = PLAIN.replace("Søren", name).replace("Zoë", "Zoe").getBytes(Charset.forName(encoding));
            SheetImport bookings = SheetImport.of(Upload.of("b", sheet), Sheets.upload("f", Sheets.FLEET));

            assertThatThrownBy(bookings::run, name).hasMessageContainingAll("line 2", "--encoding");
            assertThat(firstName(bookings.encoding(encoding).run().day())).isEqualTo(name);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Conceição",
                "Þórður þú",
                "Päivi Väänänen",
                "Åse Ærø på Ø",
                "Größe 2 m²",
                "«Émile» à côté",
                "¿Él? 1º 2ª",
                "O’Brien – “Zoë”…",
                "£5 or 6 € for 1½ h at 20°C",
                "Café®"
            })
    void westernTextNeedsNoEncodingNamed(String name) {
        assertThat(firstName(day(PLAIN.replace("Søren", name).getBytes(Charset.forName("windows-1252")))))
                .isEqualTo(name);
    }

    private static String firstName(Day day) {
        return day.requests().get(0).attributes().text("name").orElseThrow();
    }

    @Test
    void aStrayQuoteSwallowsNoRow() {
        assertThat(faults(() -> day(utf8(PLAIN.replace("Søren", "\"Søren")))).get(0))
                .contains("row 2", "quote");
        assertThat(faults(() -> day(utf8(PLAIN.replace("Søren", "\"Søren").replace("Zoë", "\"Zoë"))))
                        .get(0))
                .contains("row 2", "quote");
    }

    private static byte[] workbook(Consumer<Workbook> filling) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(out, "test", "1.0")) {
            filling.accept(workbook);
        }
        return out.toByteArray();
    }

    private static void fill(Worksheet sheet, String text) {
        List<String> lines = text.lines().toList();
        for (int row = 0; row < lines.size(); row++) {
            String[] cells = lines.get(row).split(",", -1);
            for (int column = 0; column < cells.length; column++) {
                sheet.value(row, column, cells[column]);
            }
        }
    }

    @Test
    void aWorkbookWithTypedCellsAndItsFleetBesideIt() throws IOException {
        Upload both = Upload.of("w.xlsx", workbook(workbook -> {
            fill(workbook.newWorksheet("Sheet1"), Sheets.FLEET);
            Worksheet sheet = workbook.newWorksheet("Sheet2");
            fill(sheet, PLAIN);
            sheet.value(1, 0, 7);
            sheet.style(1, 0).format("000").set();
            sheet.value(1, 1, LocalDate.of(2026, 3, 2));
            sheet.style(1, 1).format("m/d/yy").set();
            sheet.value(1, 3, 485 / 1440.0);
            sheet.style(1, 3).format("h:mm AM/PM").set();
            sheet.value(2, 3, 1510 / 1440.0);
            sheet.style(2, 3).format("[h]:mm").set();
            sheet.value(1, 4, 35.01);
            sheet.style(1, 4).format("0.0\" deg\"").set();
        }));

        assertThat(SheetImport.of(both, both).run().day()).isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @CsvSource({"8.05,0:25", "0.5,6:00"})
    void aPlainNumberIsReadLikeItsNeighbours(double neighbour, String meant) throws IOException {
        Day day = day(workbook(workbook -> {
            Worksheet sheet = workbook.newWorksheet("A");
            fill(sheet, PLAIN);
            sheet.value(1, 3, 0.25);
            sheet.value(2, 3, neighbour);
        }));

        assertThat(day.requests().get(0).desired()).contains(ClockTime.parse(meant));
    }

    @Test
    void twoWorksheetsOfBookingsAskWhich() throws IOException {
        byte[] week = workbook(workbook -> {
            fill(workbook.newWorksheet("Sunday"), PLAIN.replace("007", "001"));
            fill(workbook.newWorksheet("Monday"), PLAIN);
        });

        assertThat(faults(() -> day(week)).get(0)).contains("\"Sunday\", \"Monday\"", "--worksheet");
        assertThat(SheetImport.of(Upload.of("w", week), Sheets.upload("f", Sheets.FLEET))
                        .worksheet("monday")
                        .run()
                        .day())
                .isEqualTo(EXPECTED);
    }

    @Test
    void whatWouldStallTheWorkbookReaderIsRefused() {
        assertThat(faults(() -> day(archive("<c r=\"ZZZZZZ9\"/>"))).get(0)).contains("beyond the last column");
        assertThat(faults(() -> day(archive("<v>" + "9".repeat(2000) + "</v>"))).get(0))
                .contains("1000 digits");
    }

    private static byte[] archive(String worksheet) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            zip.write(utf8(worksheet));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return packed.toByteArray();
    }

    @Test
    void damagedAndOversizedWorkbooksAreRefused() throws IOException {
        byte[] whole = workbook(workbook -> fill(workbook.newWorksheet("A"), PLAIN));
        byte[] huge = archive(" ".repeat(101 << 20));

        assertThat(faults(() -> day(Arrays.copyOf(whole, whole.length / 2))).get(0))
                .contains("damaged");
        assertThat(faults(() -> day(huge)).get(0)).contains("limit of 100 MB");
        assertThat(faults(() -> day(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0}))
                        .get(0))
                .contains(".xls");
        assertThat(faults(() -> day(new byte[0])).get(0)).contains("empty");
    }

    @Test
    void aCellTooLongToHoldIsRefusedBeforeItIsRead() throws IOException {
        byte[] content = workbook(workbook -> workbook.newWorksheet("A").value(0, 0, "x".repeat(400_000)));

        assertThat(faults(() -> day(content)).get(0)).contains("the workbook has a cell of over 32767 characters");
    }
}
