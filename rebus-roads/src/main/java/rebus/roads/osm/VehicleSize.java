package rebus.roads.osm;

import com.graphhopper.routing.util.parsers.helpers.OSMValueExtractor;

/** In metres and tonnes. */
public record VehicleSize(double height, double width, double length, double weight) {
    /** By how much the vehicle is over a value such as {@code 6'6"}; NaN if the measure or the value is not known. */
    double excess(String measure, String value) {
        String number = value.replaceFirst("(?<=\\d),(?=\\d{3})", "").replace(',', '.');
        return switch (measure) {
            case "height" -> height - OSMValueExtractor.stringToMeter(number);
            case "width" -> width - OSMValueExtractor.stringToMeter(number);
            case "length" -> length - OSMValueExtractor.stringToMeter(number);
            case "weight", "weightrating" -> weight - OSMValueExtractor.stringToTons(number);
            default -> Double.NaN;
        };
    }
}
