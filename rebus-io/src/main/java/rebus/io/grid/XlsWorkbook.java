package rebus.io.grid;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import rebus.api.BadInputException;
import rebus.io.memory.Allowance;

/**
 * Reads the values of an Excel 97-2003 workbook (BIFF8). Apache POI could, but its five jars would slow every start of
 * the program on the module path. The tests use it to write what is read here.
 */
final class XlsWorkbook {
    private static final int BEGIN = 0x809;
    private static final int END = 0x0A;
    private static final int PASSWORD = 0x2F;
    private static final int DATES_FROM_1904 = 0x22;
    private static final int WORKSHEET = 0x85;
    private static final int FORMAT = 0x41E;
    private static final int STYLE = 0xE0;
    private static final int SHARED_TEXTS = 0xFC;
    private static final int SHARED_TEXT = 0xFD;
    private static final int TEXT = 0x204;
    private static final int RICH_TEXT = 0xD6;
    private static final int NUMBER = 0x203;
    private static final int SHORT_NUMBER = 0x27E;
    private static final int SHORT_NUMBERS = 0xBD;
    private static final int FLAG_OR_ERROR = 0x205;
    private static final int FORMULA = 0x06;
    private static final int TEXT_OF_FORMULA = 0x207;
    private static final int MERGED = 0xE5;
    private static final int BIFF8 = 0x600;
    private static final int BYTES_OF_AN_ENTRY = 100;
    private static final Map<Integer, String> ERRORS =
            Map.of(0, "#NULL!", 7, "#DIV/0!", 23, "#REF!", 29, "#NAME?", 36, "#NUM!", 42, "#N/A");

    private final XlsRecords records;
    private final Allowance memory = new Allowance();
    private final GridBuilder grid = new GridBuilder(memory);
    private final Map<Long, String> visibleByStart = new HashMap<>();
    private final Map<Integer, String> formatCodes = new HashMap<>();
    private final List<Integer> formatsOfStyles = new ArrayList<>();
    private final List<Cell> sharedTexts = new ArrayList<>();
    private final SortedMap<Integer, List<Cell>> rows = new TreeMap<>();
    private NumberFormats formats = new NumberFormats(false);
    private int row;
    private int column;

    private XlsWorkbook(byte[] workbook) {
        records = new XlsRecords(workbook);
    }

    static List<Grid> read(byte[] content) {
        try {
            CompoundFile file = new CompoundFile(content);
            if (file.stream("EncryptedPackage").isPresent()) {
                throw locked();
            }
            return new XlsWorkbook(file.stream("Workbook").orElseThrow(XlsWorkbook::tooOld)).grids();
        } catch (BadInputException refused) {
            throw refused;
        } catch (RuntimeException damaged) {
            throw new BadInputException("", "this .xls workbook is damaged; open it and save it again as .xlsx or CSV");
        }
    }

    private static BadInputException locked() {
        return new BadInputException("", "this workbook has a password; save a copy without one");
    }

    private static BadInputException tooOld() {
        return OtherFormats.refusal(
                "a workbook of Excel 95 or before, or another old Office document", "save the table as .xlsx or CSV");
    }

    private List<Grid> grids() {
        if (records.next() != BEGIN || records.word() != BIFF8) {
            throw tooOld();
        }
        for (int type = records.next(); type != END; type = records.next()) {
            readGlobal(type);
        }
        List<Grid> grids = new ArrayList<>();
        while (!visibleByStart.isEmpty()) {
            records.next();
            String name = visibleByStart.remove((long) records.start());
            if (name != null) {
                readWorksheet();
                grids.add(grid.finish(name));
            }
        }
        return grids;
    }

    private void readGlobal(int type) {
        memory.take(BYTES_OF_AN_ENTRY);
        switch (type) {
            case PASSWORD -> throw locked();
            case DATES_FROM_1904 -> formats = new NumberFormats(records.word() == 1);
            case FORMAT -> formatCodes.put(records.word(), records.text(records.word()));
            case STYLE -> formatsOfStyles.add((int) (records.number(4) >> 16));
            case WORKSHEET -> {
                long start = records.number(4);
                if ((records.word() & 0xFF03) == 0) {
                    visibleByStart.put(start, records.text((int) records.number(1)));
                }
            }
            case SHARED_TEXTS -> {
                for (long left = records.number(8) >>> 32; left > 0 && records.hasMore(); left--) {
                    memory.take(BYTES_OF_AN_ENTRY);
                    sharedTexts.add(text());
                }
            }
            default -> {}
        }
    }

    /** A chart in it has a beginning, cells and an end of its own. */
    private void readWorksheet() {
        for (int depth = 1; depth > 0; ) {
            int type = records.next();
            depth += type == BEGIN ? 1 : type == END ? -1 : 0;
            if (depth == 1) {
                readInWorksheet(type);
            }
        }
        rows.forEach((number, cells) -> grid.add(number, cells));
        rows.clear();
    }

    private void readInWorksheet(int type) {
        switch (type) {
            case SHARED_TEXT, TEXT, RICH_TEXT, NUMBER, SHORT_NUMBER, FLAG_OR_ERROR, FORMULA -> {
                readPosition();
                put(cell(type, records.word()));
            }
            case SHORT_NUMBERS -> {
                for (readPosition(); records.remaining() > 2; column++) {
                    put(cell(SHORT_NUMBER, records.word()));
                }
            }
            case TEXT_OF_FORMULA -> put(text());
            case MERGED -> {
                for (int left = records.word(); left > 0; left--) {
                    grid.merge(records.word() + 1, records.word() + 1, (int) (records.number(4) & 0xFFFF));
                }
            }
            default -> {}
        }
    }

    private void readPosition() {
        row = records.word() + 1;
        column = records.word();
    }

    private void put(Cell cell) {
        List<Cell> cells = rows.computeIfAbsent(row, unused -> new ArrayList<>());
        memory.take((long) Integer.BYTES * Math.max(1, column - cells.size()));
        GridBuilder.put(cells, row, column, cell);
    }

    private Cell cell(int type, int style) {
        return switch (type) {
            case SHARED_TEXT -> sharedTexts.get((int) records.number(4));
            case TEXT, RICH_TEXT -> text();
            case SHORT_NUMBER -> number(unpacked((int) records.number(4)), style);
            case FLAG_OR_ERROR -> flagOrError((int) records.number(1), records.number(1) != 0);
            default -> numberOrResult(records.number(8), style);
        };
    }

    /** A formula's result that is no number is marked by its top bytes. A text follows in a record of its own. */
    private Cell numberOrResult(long bits, int style) {
        if (bits >>> 48 != 0xFFFF) {
            return number(Double.longBitsToDouble(bits), style);
        }
        long kind = bits & 0xFF;
        return kind == 1 || kind == 2 ? flagOrError((int) (bits >> 16 & 0xFF), kind == 2) : Cell.BLANK;
    }

    /** Thirty bits of a whole number or of a double's top, and two that say which, and whether it is in hundredths. */
    private static double unpacked(int packed) {
        double number = (packed & 2) == 0 ? Double.longBitsToDouble((long) (packed & ~3) << 32) : packed >> 2;
        return (packed & 1) == 0 ? number : number / 100;
    }

    private Cell number(double value, int style) {
        int format = style < formatsOfStyles.size() ? formatsOfStyles.get(style) : 0;
        return formats.cell(BigDecimal.valueOf(value), format, formatCodes.getOrDefault(format, ""));
    }

    private static Cell flagOrError(int value, boolean isError) {
        return GridBuilder.text(isError ? ERRORS.getOrDefault(value, "#VALUE!") : value == 0 ? "FALSE" : "TRUE");
    }

    private Cell text() {
        return GridBuilder.text(records.text(records.word()).replace("\r\n", "\n"));
    }
}
