package rebus.io.sheets;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rebus.api.day.Load;
import rebus.io.cells.Typed;

/** Reads space as exports code it, such as {@code AM1,WH1} or {@code 2 seats + wheelchair}, in the fleet's own kinds. */
final class Spaces {
    static final String SEAT = "seat";
    static final String WHEELCHAIR = "wheelchair";
    static final String CHILD_SEAT = "child-seat";

    private static final Pattern BETWEEN = Pattern.compile("[,;+&|/\\n]| and ");
    /** Words that say nothing about the room that an aid takes. "Oversize" does, so that is left to the agency. */
    private static final Pattern QUALIFIERS =
            Pattern.compile("manual|electric|power(ed)?|motori[sz]ed|standard|folding|rolling");

    private static final Pattern CODE_THEN_COUNT = Pattern.compile("\\G(\\D+?)(?: x)? ?(\\d{1,3}) ?");
    private static final Pattern COUNT_THEN_CODE = Pattern.compile("\\G(\\d{1,3}) ?(?:x )?(\\D+)");

    private final Map<String, Load> codes = new HashMap<>();
    private final String stretcher;

    Spaces(Set<String> fleetKinds, Mapping mapping) {
        stretcher = Stream.of("stretcher", "lying", "bed")
                .filter(fleetKinds::contains)
                .findFirst()
                .orElse("stretcher");
        define(
                Load.of(SEAT, 1),
                "a am amb ambu ambulatory ambulant walk walking walkon seat seated pca escort companion guest");
        define(Load.of(WHEELCHAIR, 1), "w wh wc wch wchr wheelchair powerchair scooter sc");
        define(Load.of(stretcher, 1), "st str stretcher gurney bed");
        define(Load.of(CHILD_SEAT, 1), "cs carseat childseat booster boosterseat");
        define(Load.EMPTY, "none no cane whitecane walker rollator crutch crutches oxygen serviceanimal guidedog");
        fleetKinds.forEach(kind -> codes.put(Typed.key(kind), Load.of(kind, 1)));
        Map<String, Load> own = new HashMap<>(mapping.spaces());
        own.replaceAll((code, load) -> inKnownKinds(load));
        codes.putAll(own);
    }

    /** A mapping may spell a kind as a sheet may, such as "Wheelchairs". Any other word is a kind of its own. */
    private Load inKnownKinds(Load mapped) {
        return mapped.kinds().stream()
                .map(kind -> times(mapped.units(kind), code(kind).orElse(Load.of(kind, 1))))
                .reduce(Load.EMPTY, Load::plus);
    }

    private static Load times(int count, Load one) {
        Map<String, Integer> units = new HashMap<>(one.asMap());
        units.replaceAll((kind, each) -> each * count);
        return Load.of(units);
    }

    private void define(Load load, String words) {
        List.of(words.split(" ")).forEach(word -> codes.put(word, load));
    }

    /** The space that a text of codes stands for. It refuses an unknown one as bad input. */
    Load parse(String text) {
        return code(text)
                .orElseGet(() -> BETWEEN.splitAsStream(Typed.plain(text).replace("w/c", "wc"))
                        .map(Typed::words)
                        .filter(part -> !part.isEmpty())
                        .map(part -> code(part)
                                .or(() -> counted(CODE_THEN_COUNT.matcher(part), 1, 2))
                                .or(() -> counted(COUNT_THEN_CODE.matcher(part), 2, 1))
                                .orElseThrow(() -> Typed.refusal(
                                        text,
                                        "has an unknown space code; write a line such as \""
                                                + part.replaceAll("^\\d+ ?| ?\\d+$", "")
                                                + " = wheelchair\" under [spaces] in a --mapping file")))
                        .reduce(Load.EMPTY, Load::plus));
    }

    private Optional<Load> code(String word) {
        String key = Typed.key(word);
        return Stream.of(
                        key,
                        key.replaceFirst("(?<=...)s$", ""),
                        QUALIFIERS.matcher(key).replaceAll(""))
                .flatMap(spelling -> Stream.ofNullable(codes.get(spelling)))
                .findFirst();
    }

    private Optional<Load> counted(Matcher parts, int codeGroup, int countGroup) {
        Load load = Load.EMPTY;
        int end = 0;
        while (parts.find()) {
            Optional<Load> one = code(parts.group(codeGroup));
            if (one.isEmpty()) {
                return Optional.empty();
            }
            load = load.plus(times(Integer.parseInt(parts.group(countGroup)), one.get()));
            end = parts.end();
        }
        return end == parts.regionEnd() ? Optional.of(load) : Optional.empty();
    }

    /** The space in a row's columns of counts. */
    Load counts(Row row, Column seats) {
        return Load.of(Map.of(
                SEAT,
                row.count(seats),
                WHEELCHAIR,
                row.count(BookingColumns.WHEELCHAIRS),
                stretcher,
                row.count(BookingColumns.STRETCHERS),
                CHILD_SEAT,
                row.count(BookingColumns.CHILD_SEATS)));
    }

    /** What a booking needs. Codes, aids and counts describe the same riders; companions come on top. */
    Load needs(Row row) {
        Load coded = row.read(BookingColumns.SPACES, this::parse)
                .or(() -> row.read(BookingColumns.AIDS, this::parse))
                .orElse(Load.EMPTY);
        Load riders = coded.plus(counts(row, BookingColumns.SEATS).minus(coded));
        if (coded.total() == 0 && riders.total() == riders.units(CHILD_SEAT)) {
            riders = riders.plus(Load.of(SEAT, 1));
        }
        Load party = riders.plus(Load.of(SEAT, row.count(BookingColumns.COMPANIONS)));
        return party.plus(Load.of(SEAT, Math.max(0, row.count(BookingColumns.PARTY_SIZE) - party.total())));
    }

    /** Whether a party needs a ramp, a lift or straps. */
    static boolean isAssisted(Load needs) {
        return needs.total() > needs.units(SEAT) + needs.units(CHILD_SEAT);
    }
}
