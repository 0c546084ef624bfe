package rebus.io.export;

import java.util.Arrays;
import java.util.Optional;

/** The files that a plan can be given out as. */
public enum ExportKind {
    /** A worksheet for each vehicle, laid out to print. */
    DRIVERS_XLSX("drivers.xlsx", ExportKind.WORKBOOK),
    /** A row for each stop of each vehicle. */
    DRIVERS_CSV("drivers.csv", ExportKind.TEXT),
    /** A row for each request, served or not. */
    TRIPS_XLSX("trips.xlsx", ExportKind.WORKBOOK),
    /** The same as text. */
    TRIPS_CSV("trips.csv", ExportKind.TEXT),
    /** A line for each route and a point for each stop. */
    ROUTES_GEOJSON("routes.geojson", "application/geo+json");

    private static final String WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    private static final String TEXT = "text/csv; charset=utf-8";

    private final String fileName;
    private final String mediaType;

    ExportKind(String fileName, String mediaType) {
        this.fileName = fileName;
        this.mediaType = mediaType;
    }

    /** The kind with a {@link #fileName()}. */
    public static Optional<ExportKind> named(String fileName) {
        return Arrays.stream(values())
                .filter(kind -> kind.fileName.equals(fileName))
                .findFirst();
    }

    /** Its usual name. */
    public String fileName() {
        return fileName;
    }

    /** Its type over HTTP. */
    public String mediaType() {
        return mediaType;
    }
}
