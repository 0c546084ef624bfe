package rebus.server.agency.sheets;

import static rebus.server.storage.RecordKind.HOLIDAYS;
import static rebus.server.storage.RecordKind.PLACES;
import static rebus.server.storage.RecordKind.RIDERS;
import static rebus.server.storage.RecordKind.TRIPS;
import static rebus.server.storage.RecordKind.VEHICLES;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.List;
import rebus.api.Product;
import rebus.io.export.PrintedWorkbook;
import rebus.io.export.Table;
import rebus.server.agency.records.AgencyRecord;
import rebus.server.agency.records.RecordReader;
import rebus.server.record.Compact;
import rebus.server.storage.RecordKind;

/** The records as sheets, which {@link RecordImport} reads back. */
public final class RecordExport {
    /** Those that have a sheet, each after those that it may name. */
    public static final List<RecordKind> KINDS = List.of(PLACES, RIDERS, VEHICLES, TRIPS, HOLIDAYS);

    private RecordExport() {}

    /** A worksheet for each kind. Without records it is a template. */
    public static byte[] workbook(RecordReader records, Product product) {
        PrintedWorkbook book = new PrintedWorkbook();
        KINDS.forEach(kind -> book.addList(
                Ascii.toUpperCase(kind.many().charAt(0)) + kind.many().substring(1), table(records, kind)));
        return book.bytes(product);
    }

    /** All records of one kind. */
    public static Table table(RecordReader records, RecordKind kind) {
        List<RecordColumn> columns = RecordColumn.of(kind);
        List<String> headings =
                new ArrayList<>(columns.stream().map(RecordColumn::heading).toList());
        headings.addAll(List.of(RecordColumn.MORE, RecordColumn.VERSION));
        return new Table(
                headings,
                records.every(kind).stream().map(record -> row(columns, record)).toList());
    }

    private static List<Object> row(List<RecordColumn> columns, AgencyRecord record) {
        List<Object> cells = new ArrayList<>();
        columns.forEach(column -> cells.add(column.cell(record.fields()).orElse("")));
        ObjectNode rest = RecordColumn.rest(columns, record.fields());
        cells.add(rest.isEmpty() ? "" : Compact.text(rest));
        cells.add(record.version());
        return cells;
    }
}
