package rebus.io.schedule;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rebus.api.day.Attributes;
import rebus.api.day.ClockTime;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.plan.Unserved;

/** Values as a dispatcher or a driver reads them. */
public final class Words {
    private Words() {}

    /** {@code HH:MM}, as a clock would show it, but with hours past 24 after midnight. */
    public static String clock(ClockTime time) {
        String full = time.toString();
        return full.substring(0, full.lastIndexOf(':'));
    }

    /** An attribute of any type; nothing if it is absent. */
    public static String attribute(Attributes attributes, String key) {
        return attributes.asMap().getOrDefault(key, "").toString();
    }

    /** An attribute of a request; nothing if either is absent. */
    public static String attribute(Optional<Request> request, String key) {
        return request.map(own -> attribute(own.attributes(), key)).orElse("");
    }

    /** A place's name and address, or else its id. */
    public static String place(Place place) {
        String known = Stream.of("name", "address")
                .map(key -> attribute(place.attributes(), key))
                .filter(text -> !text.isEmpty())
                .distinct()
                .collect(Collectors.joining(", "));
        return known.isEmpty() ? place.id() : known;
    }

    /** Why a request is in no route, in a word. */
    public static String status(Unserved unserved) {
        return switch (unserved.status()) {
            case UNSERVED -> "unserved";
            case CANCELLED -> "cancelled";
            case NO_SHOW -> "no-show";
            case DECLINED -> "declined";
        };
    }
}
