package rebus.io.sheets;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import rebus.api.day.Coordinates;
import rebus.api.plugin.StreetMap;
import rebus.io.search.AddressMatch;

/**
 * What a search says of an address in a sheet.
 *
 * @param sure the one door that it names, by the rules of an address sheet
 * @param near the best matches, for somebody to choose from
 */
public record AddressLookup(Optional<AddressMatch> sure, List<AddressMatch> near) {
    private static final int MOST_OFFERED = 5;

    /** About 50 m, in degrees: a house and the shops in it. */
    private static final double SAME_DOOR = 0.0005;

    /** A guess has most of the words, and is clearly ahead of the next match elsewhere. */
    private static final double LEAST_FOR_A_GUESS = 0.8;

    private static final double LEAD_OF_A_GUESS = 0.05;

    /** Parts that the sheet lacks are empty. */
    public static AddressLookup of(
            String name, String street, String city, String postcode, Function<String, List<AddressMatch>> search) {
        return of(new Address(name, street, "", city, postcode, Optional.empty()), search);
    }

    /** The name beside a street may be the rider's own, or one that the map lacks, so the street is tried alone first. */
    static AddressLookup of(Address wanted, Function<String, List<AddressMatch>> search) {
        List<AddressMatch> matches = new ArrayList<>();
        Stream.of(wanted.street(), wanted.name())
                .filter(part -> !part.isEmpty())
                .forEach(part -> matches.addAll(search.apply(part + ", " + wanted.city() + " " + wanted.postcode())));
        List<AddressMatch> near = new ArrayList<>();
        for (AddressMatch match : matches) {
            if (near.size() < MOST_OFFERED && near.stream().noneMatch(other -> isSameDoor(other, match))) {
                near.add(match);
            }
        }
        Optional<AddressMatch> saved =
                onlyDoor(wanted, matches.stream().filter(match -> match.saved().isPresent()));
        return new AddressLookup(saved.or(() -> onlyDoor(wanted, matches.stream())), List.copyOf(near));
    }

    private static Optional<AddressMatch> onlyDoor(Address wanted, Stream<AddressMatch> matches) {
        List<AddressMatch> exact =
                matches.filter(match -> isExactly(wanted, match)).toList();
        return exact.stream().findFirst().filter(first -> exact.stream().allMatch(other -> isSameDoor(first, other)));
    }

    private static boolean isSameDoor(AddressMatch one, AddressMatch other) {
        Coordinates here = one.address().point();
        Coordinates there = other.address().point();
        return one.address().kind() == other.address().kind()
                && Math.hypot(here.lat() - there.lat(), here.lon() - there.lon()) < SAME_DOOR
                && (one.address().number().equals(other.address().number())
                        || one.saved().isPresent() != other.saved().isPresent());
    }

    private static boolean isExactly(Address wanted, AddressMatch match) {
        StreetMap.Address found = match.address();
        if (found.kind() != StreetMap.Address.Kind.DOOR) {
            return false;
        }
        boolean saved = match.saved().isPresent();
        // On a map, some shop may well be called "Home", and a pharmacy without a street may be any pharmacy.
        boolean byName = saved
                || (Address.key(found.name()).contains(" ")
                        && (wanted.name().isEmpty() || wanted.street().isEmpty()));
        String name = byName ? found.name() : "";
        List<String> lines = saved ? List.of(found.line()) : eitherWayRound(found);
        AddressBook book = new AddressBook();
        lines.forEach(line -> book.add(
                new Address(name, line, "", found.town(), found.postcode(), Optional.of(found.point())),
                Duration.ZERO));
        String whole = Address.key(wanted.label());
        return !book.find(wanted).isEmpty()
                || (saved
                        && whole.equals(Address.key(match.saved().orElseThrow().id())))
                || (whole.equals(Address.key(match.label()))
                        && (byName || !found.line().isEmpty()));
    }

    /** A street without a number names no door. */
    private static List<String> eitherWayRound(StreetMap.Address found) {
        String number = found.number();
        String line = found.line();
        if (number.isEmpty() || !(line.startsWith(number) || line.endsWith(number))) {
            return List.of(number.isEmpty() ? "" : line);
        }
        String street = line.startsWith(number + " ")
                ? line.substring(number.length())
                : line.substring(0, line.length() - number.length());
        return List.of(number + " " + street, street + " " + number);
    }

    /** Whether the first of the near ones is good enough for those who accept guesses. Another number or town is not, nor is one word. */
    boolean hasGuess(Address wanted) {
        AddressMatch first = near.get(0);
        List<String> numbers = numbers(wanted.street());
        return first.address().kind() == StreetMap.Address.Kind.DOOR
                && (first.saved().isPresent() || Address.key(wanted.label()).contains(" "))
                && first.hasNamesOf((wanted.street().isEmpty() ? wanted.name() : wanted.street()) + " " + wanted.city())
                && first.likeness() >= LEAST_FOR_A_GUESS
                && (numbers.isEmpty() || numbers(first.address().line()).contains(numbers.get(0)))
                && (near.size() == 1 || first.likeness() - near.get(1).likeness() >= LEAD_OF_A_GUESS);
    }

    private static List<String> numbers(String line) {
        return Stream.of(line.split("\\D+")).filter(number -> !number.isEmpty()).toList();
    }

    /** Each as the line of mapping that chooses it. */
    List<Question.Answer> answers(Address wanted) {
        return near.stream()
                .map(match -> new Question.Answer(
                        "it is " + described(match),
                        Mapping.PLACES,
                        wanted.label(),
                        written(match.address().point())))
                .toList();
    }

    private static String described(AddressMatch match) {
        return switch (match.address().kind()) {
            case DOOR -> match.label();
            case STREET -> "near the middle of " + match.label();
            case TOWN -> "in the middle of " + match.label();
        };
    }

    static String written(Coordinates point) {
        return String.format(Locale.ROOT, "%.6f, %.6f", point.lat(), point.lon());
    }
}
