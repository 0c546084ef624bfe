package rebus.io.sheets;

import java.util.List;

/** The columns that say where one place of a row is. */
record PlaceColumns(
        Column lat,
        Column lon,
        Column point,
        Column address,
        Column name,
        Column number,
        Column unit,
        Column city,
        Column postcode) {
    private static final String LAT = "lat|latitude";
    private static final String LON = "lon|lng|long|longitude?";
    private static final String CITY = "(city|town)(name)?|suburb";
    private static final String POSTCODE = "zip(code)?|post(al)?code|postal";

    /** Those of a sheet with one place in a row, whose headers name no side. */
    static final PlaceColumns BARE = of("", "", "");

    /**
     * For one side of a trip or a shift.
     *
     * @param prefix starts their names
     * @param side the pattern of the word that stands before or after each part in a header
     * @param whole the pattern of a header for the place as a whole
     */
    static PlaceColumns of(String prefix, String side, String whole) {
        return new PlaceColumns(
                Column.one(prefix + "lat", sided(side, LAT)),
                Column.one(prefix + "lon", sided(side, LON)),
                Column.one(prefix + "coordinates", sided(side, "coordinates|coords|latlon|latlng|latlong|gps")),
                Column.one(
                        prefix + "address",
                        sided(side, "(street|full)?(address|addr)"),
                        sided(side, "(street)?(address|addr)(line)?1?|street(name|1)?|addressentrance|streetaddress1")),
                Column.label(
                        prefix + "name",
                        sided(side, "(place|location|facility|site)(name)?|name"),
                        whole.isEmpty() ? "(?!)" : whole,
                        sided(side, "(address|common|stop|business)name|point")),
                Column.one(prefix + "number", sided(side, "(street|house)(no|number)")),
                Column.label(
                        prefix + "unit", sided(side, "(address|addr|street)(line)?2|apt|apartment|suite|aptsuite")),
                Column.one(prefix + "city", sided(side, CITY)),
                Column.one(prefix + "postcode", sided(side, POSTCODE)));
    }

    private static String sided(String side, String part) {
        return "(" + side + ")(" + part + ")|(" + part + ")(" + side + ")";
    }

    List<Column> all() {
        return List.of(lat, lon, point, address, name, number, unit, city, postcode);
    }

    /** Those of which a sheet needs one. */
    List<Column> locating() {
        return List.of(lat, address, point, name);
    }
}
