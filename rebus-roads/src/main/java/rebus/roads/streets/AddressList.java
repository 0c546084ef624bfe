package rebus.roads.streets;

import com.graphhopper.routing.util.AreaIndex;
import com.graphhopper.util.GHUtility;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rebus.api.day.Coordinates;
import rebus.api.plugin.StreetMap.Address;

/** Makes the addresses of a map's elements: each house, named place, street and town once. */
final class AddressList {
    /** The countries that write the number before the street. */
    private static final Set<String> NUMBER_FIRST =
            Set.of("US", "CA", "GB", "IE", "FR", "MC", "LU", "AU", "NZ", "ZA", "IN", "SG", "MY", "PH", "HK", "IL");

    /** A house is often mapped as a building and as a door, and a clinic as grounds too. */
    private static final double SAME_DOOR_METRES = 150;

    /** Pieces with one name that are further apart are different streets. */
    private static final double SAME_STREET_METRES = 1000;

    /** How far a town's name is taken to reach, by its size. */
    private static final Map<String, Double> TOWN_METRES = Map.of("city", 12e3, "town", 6e3, "village", 4e3);

    private final List<Element> towns;
    private final boolean numberFirst;
    private final List<Address> addresses = new ArrayList<>();
    private final Map<List<String>, List<Coordinates>> doors = new HashMap<>();
    private final Map<Long, String> townOfCell = new HashMap<>();

    private AddressList(List<Element> elements, Coordinates centre) {
        towns = elements.stream()
                .filter(element -> element.isTown() && TOWN_METRES.containsKey(element.tag("place")))
                .toList();
        numberFirst = new AreaIndex<>(GHUtility.readCountries())
                .query(centre.lat(), centre.lon()).stream()
                        .map(country -> String.valueOf(country.getProperties().get("ISO3166-2")))
                        .anyMatch(code -> NUMBER_FIRST.contains(code.split("-", 2)[0]));
    }

    static List<Address> of(List<Element> elements, Coordinates centre) {
        AddressList list = new AddressList(elements, centre);
        Map<String, List<Element>> streets = new LinkedHashMap<>();
        for (Element element : elements) {
            if (element.isTown()) {
                list.addTown(element);
            } else if (element.isStreet()) {
                streets.computeIfAbsent(element.name(), unused -> new ArrayList<>())
                        .add(element);
            } else if (element.isFound()) {
                list.addDoor(element);
            }
        }
        streets.values().forEach(list::addStreets);
        return list.addresses;
    }

    private void addTown(Element town) {
        Coordinates point = Element.middle(town.points());
        String within = TOWN_METRES.containsKey(town.tag("place")) ? "" : townAt(point);
        add(new Address(Address.Kind.TOWN, town.name(), "", "", within, "", town.otherNames(), point));
    }

    private void addDoor(Element element) {
        String street = element.tags().getOrDefault(Element.STREET, element.tag("addr:place"));
        String numbers = street.isEmpty() ? "" : element.tag(Element.NUMBER);
        for (String number : numbers.split("\\s*[;,]\\s*", -1)) {
            if (!number.isEmpty()) {
                add(door(element, "", street, number, List.of()));
            }
        }
        if (element.isDestination()) {
            String name = element.name() + (element.isBusStop() ? " (stop)" : "");
            add(door(element, name, street, numbers.replace(';', '/'), element.otherNames()));
        }
    }

    private Address door(Element element, String name, String street, String number, List<String> otherNames) {
        Coordinates point = Element.middle(element.points());
        String line = (numberFirst ? number + " " + street : street + " " + number).strip();
        String town = element.tag("addr:city").isEmpty() ? townAt(point) : element.tag("addr:city");
        return new Address(
                Address.Kind.DOOR, name, line, number, town, element.tag("addr:postcode"), otherNames, point);
    }

    private void add(Address address) {
        List<Coordinates> alike = doors.computeIfAbsent(
                address.name().isEmpty() ? List.of("", address.line()) : List.of(address.name()),
                unused -> new ArrayList<>(1));
        if (alike.stream().allMatch(other -> Element.metres(other, address.point()) > SAME_DOOR_METRES)) {
            alike.add(address.point());
            addresses.add(address);
        }
    }

    private void addStreets(List<Element> pieces) {
        List<Element> left = new ArrayList<>(pieces);
        while (!left.isEmpty()) {
            List<Element> street = new ArrayList<>(List.of(left.remove(left.size() - 1)));
            for (int index = 0; index < street.size(); index++) {
                Element piece = street.get(index);
                left.removeIf(other -> areNear(piece, other) && street.add(other));
            }
            addStreet(street);
        }
    }

    private static boolean areNear(Element one, Element other) {
        return ends(one).stream()
                .anyMatch(end -> ends(other).stream().anyMatch(own -> Element.metres(end, own) < SAME_STREET_METRES));
    }

    private static List<Coordinates> ends(Element piece) {
        return List.of(piece.points().get(0), piece.points().get(piece.points().size() - 1));
    }

    /** Its point lies on it, which the middle of a bend would not. */
    private void addStreet(List<Element> pieces) {
        List<Coordinates> points =
                pieces.stream().flatMap(piece -> piece.points().stream()).toList();
        Coordinates middle = Element.middle(points);
        Coordinates point = points.stream()
                .min(Comparator.comparingDouble(own -> Element.metres(own, middle)))
                .orElseThrow();
        List<String> otherNames = pieces.stream()
                .flatMap(piece -> piece.otherNames().stream())
                .distinct()
                .toList();
        addresses.add(
                new Address(Address.Kind.STREET, "", pieces.get(0).name(), "", townAt(point), "", otherNames, point));
    }

    /** The nearest, with a larger town counting as nearer. It is worked out once for each cell of about 100 m. */
    private String townAt(Coordinates point) {
        long cell = Math.round(point.lat() * 1000) * 1_000_000 + Math.round(point.lon() * 1000);
        return townOfCell.computeIfAbsent(cell, unused -> {
            String nearest = "";
            double least = 1;
            for (Element town : towns) {
                double share =
                        Element.metres(town.points().get(0), point) / TOWN_METRES.getOrDefault(town.tag("place"), 1.0);
                if (share < least) {
                    least = share;
                    nearest = town.name();
                }
            }
            return nearest;
        });
    }
}
