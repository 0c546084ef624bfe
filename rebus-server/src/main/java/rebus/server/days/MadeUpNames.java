package rebus.server.days;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rebus.api.day.Attributes;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Place;
import rebus.api.day.Request;

/** Gives a generated day riders, addresses and drivers that are made up. Its phone numbers are those kept for fiction. */
final class MadeUpNames {
    private static final List<String> FIRST = words("Agnes Bent Clara Dagny Ebbe Frida Gunnar Hanne Ibrahim Jytte Karl"
            + " Lilian Mogens Nadia Otto Petra Rasmus Signe Tove Uffe Vera Willy Yasmin Åse Birthe Erling Grethe Holger"
            + " Inga Jørn Kamma Leif Maren Niels Oda Poul Ruth");
    private static final List<String> LAST = words("Almgren Birkedal Damgaard Egelund Fjordbak Granholm Hedegaard"
            + " Isaksen Juhl Kildeby Lindhart Mosegaard Nordvang Overby Pilgaard Rosendal Skovby Thorup Ulvsund Vestby"
            + " Winther Østrup Bakken Dalsgaard Engholm Frost Haddad Kaya Lykke");
    private static final List<String> STREETS = words("Alder Beech Canal Dune Elm Ferry Garden Harbour Ivy Juniper Kiln"
            + " Linden Meadow Nettle Orchard Poplar Quay Rowan Swan Thistle Vicarage Willow Yew");
    private static final List<String> WAYS = words("Road Lane Street Close");
    private static final List<String> CLINICS = List.of(
            "Dialysis Centre",
            "Day Centre",
            "Hospital",
            "Rehabilitation Clinic",
            "Eye Clinic",
            "Health Centre",
            "Dentist");
    private static final List<String> NOTES = List.of(
            "Ring twice", "Hard of hearing", "Use the back door", "Needs an arm on the steps", "Has a guide dog");

    private MadeUpNames() {}

    private static List<String> words(String spaced) {
        return List.of(spaced.split(" "));
    }

    static Day on(Day day) {
        return day.toBuilder()
                .places(day.places().stream().map(MadeUpNames::named).toList())
                .vehicles(day.vehicles().stream().map(MadeUpNames::named).toList())
                .requests(day.requests().stream().map(MadeUpNames::named).toList())
                .build();
    }

    private static Place named(Place place) {
        int number = number(place.id());
        boolean isHome = place.id().startsWith("home");
        String street = pick(STREETS, isHome ? number : 3 * number + place.id().length());
        Map<String, Object> attributes = new LinkedHashMap<>();
        if (!isHome) {
            attributes.put(
                    "name", street + " " + (place.id().startsWith("depot") ? "Depot" : pick(CLINICS, number - 1)));
        }
        attributes.put("address", 1 + number * 7 % 97 + " " + street + " " + pick(WAYS, number));
        return place.toBuilder()
                .attributes(with(place.attributes(), attributes))
                .build();
    }

    private static FleetVehicle named(FleetVehicle vehicle) {
        FleetVehicle.Builder named = vehicle.toBuilder()
                .breaks(vehicle.breaks().stream()
                        .map(pause -> pause.toBuilder()
                                .place(pause.place().map(MadeUpNames::named).orElse(null))
                                .build())
                        .toList())
                .attributes(with(vehicle.attributes(), Map.of("driver", person(700 + 3 * number(vehicle.id())))));
        return named.start(named(vehicle.start())).end(named(vehicle.end())).build();
    }

    /** Each home has one rider. A visit starts at hers. */
    private static Request named(Request request) {
        int number = number((request.from().id().startsWith("home") ? request.from() : request.to()).id());
        Map<String, Object> attributes = new LinkedHashMap<>();
        attributes.put("name", person(number));
        attributes.put("phone", "555-0" + (100 + number % 100));
        if (number % 6 == 0) {
            attributes.put("notes", pick(NOTES, number / 6));
        }
        return request.toBuilder()
                .from(named(request.from()))
                .to(named(request.to()))
                .attributes(with(request.attributes(), attributes))
                .build();
    }

    /** The two lists' lengths share no factor, so a name comes again only after a thousand others. */
    private static String person(int number) {
        return pick(FIRST, 5 * number) + " " + pick(LAST, 3 * number);
    }

    private static String pick(List<String> choices, int number) {
        return choices.get(Math.floorMod(number, choices.size()));
    }

    private static int number(String id) {
        return Integer.parseInt("0" + id.replaceAll("\\D", ""));
    }

    private static Attributes with(Attributes known, Map<String, Object> more) {
        Map<String, Object> all = new LinkedHashMap<>(known.asMap());
        all.putAll(more);
        return Attributes.of(all);
    }
}
