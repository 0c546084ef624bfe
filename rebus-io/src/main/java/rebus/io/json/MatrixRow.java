package rebus.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializable;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import java.io.IOException;
import java.util.function.Supplier;

/** One row of a travel matrix in a tree. A node for each cell would take four times the memory. */
final class MatrixRow implements JsonSerializable {
    static final String CELL = "a number, or null for no way";

    private final Supplier<double[]> cells;

    /** The cells are asked for only when they are needed, so a matrix is written without being copied whole. */
    MatrixRow(Supplier<double[]> cells) {
        this.cells = cells;
    }

    double[] cells() {
        return cells.get();
    }

    void write(JsonGenerator out) throws IOException {
        out.writeStartArray();
        for (double cell : cells()) {
            if (Double.isInfinite(cell)) {
                out.writeNull();
            } else if (cell == (int) cell) {
                out.writeNumber((int) cell);
            } else {
                out.writeNumber(cell);
            }
        }
        out.writeEndArray();
    }

    @Override
    public void serialize(JsonGenerator out, SerializerProvider unused) throws IOException {
        write(out);
    }

    @Override
    public void serializeWithType(JsonGenerator out, SerializerProvider unused, TypeSerializer untyped)
            throws IOException {
        write(out);
    }
}
