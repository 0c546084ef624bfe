package rebus.io.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rebus.api.day.Place;
import rebus.api.plugin.StreetMap;
import rebus.api.plugin.StreetMap.Address;
import rebus.io.schedule.Words;

/**
 * An answer to a search for an address.
 *
 * @param saved the agency's own place, unless it is from the map
 * @param likeness about 1 if every word was found as typed
 */
public record AddressMatch(Address address, Optional<Place> saved, double likeness) {
    /** How many addresses to ask a map for, so that the best are among them. */
    private static final int CANDIDATES = 120;

    /** What the agency has saved is more likely meant than what fits a little better on the map. */
    private static final double FOR_SAVED = 0.1;

    /** Its number would be taken for that of a house. */
    private static final Pattern FLAT =
            Pattern.compile("(?i)\\b(apt|apartment|suite|ste|unit|flat|room|rm|floor|fl)\\b\\.? ?#?\\d{1,5}[a-z]?\\b");

    /** Those that fit a text, the best first. */
    public static List<AddressMatch> best(String text, List<Place> saved, Optional<StreetMap> map) {
        String typed = FLAT.matcher(text).replaceAll(" ").replaceFirst("^[\\s,]+", "");
        List<Address> onTheMap = map.map(own -> own.find(typed, CANDIDATES)).orElse(List.of());
        Query query = new Query(typed);
        return Stream.concat(
                        saved.stream()
                                .filter(place -> place.coordinates().isPresent())
                                .map(place -> of(query, addressOf(place), Optional.of(place))),
                        onTheMap.stream().map(address -> of(query, address, Optional.empty())))
                .filter(match -> match.likeness > 0)
                .sorted(Comparator.comparingDouble(
                        match -> -match.likeness - (match.saved.isPresent() ? FOR_SAVED : 0)))
                .toList();
    }

    private static Address addressOf(Place place) {
        String name = Words.attribute(place.attributes(), "name");
        String line = Words.attribute(place.attributes(), "address");
        return new Address(
                Address.Kind.DOOR,
                name.isEmpty() && line.isEmpty() ? place.id() : name,
                line,
                "",
                "",
                "",
                List.of(place.id()),
                place.coordinates().orElseThrow());
    }

    /** Each of its names is tried in turn, and none. */
    private static AddressMatch of(Query query, Address address, Optional<Place> saved) {
        List<Word> town = Word.in(address.town() + " " + address.postcode());
        List<Word> line = Word.in(address.line());
        List<Word> rest = Stream.concat(line.stream(), town.stream()).toList();
        List<Word> name = Word.in(address.name());
        double likeness = query.likeness(name, rest);
        // A house comes before the shop in it, and a name before a former one.
        likeness = Math.max(
                likeness,
                (name.isEmpty() ? 1 : 0.98)
                        * query.likeness(
                                line,
                                Stream.concat(name.stream(), town.stream()).toList()));
        for (String other : address.otherNames()) {
            likeness = Math.max(likeness, 0.97 * query.likeness(Word.in(other), rest));
        }
        return new AddressMatch(address, saved, likeness);
    }

    /** Whether it has every name in a text, but for slips. */
    public boolean hasNamesOf(String text) {
        List<Word> own = Word.withJoined(Word.in(label()));
        return Word.in(text).stream()
                .filter(Word::isTelling)
                .allMatch(word -> own.stream().anyMatch(written -> word.fit(written, false) > 0));
    }

    /** The street and the town. */
    public String line() {
        return joined(address.line(), address.town());
    }

    /** The name, the street and the town. */
    public String label() {
        return joined(address.name(), address.line(), address.town());
    }

    private static String joined(String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).distinct().collect(Collectors.joining(", "));
    }
}
