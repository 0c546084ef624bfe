package rebus.io.sheets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rebus.api.day.Load;
import rebus.io.cells.Heading;
import rebus.io.cells.Typed;

/**
 * Reads space as exports code it, such as {@code AM1,WH1}, {@code 2 seats + wheelchair} or {@code Ambulatory w/ walker},
 * in the fleet's own kinds. A text is read only if every word of it is known.
 */
final class Spaces {
    static final String SEAT = "seat";
    static final String WHEELCHAIR = "wheelchair";
    static final String CHILD_SEAT = "child-seat";

    /** The {@link #bulk} of a wheelchair. */
    static final int CHAIR_BULK = 2;

    private static final Pattern BETWEEN = Pattern.compile("[,;+&|/\\n]| and ");
    private static final Pattern CODE_THEN_COUNT = Pattern.compile("\\G(\\D+?)(?: x)? ?(\\d{1,3}) ?");
    private static final Pattern COUNT_THEN_CODE = Pattern.compile("\\G(\\d{1,3}) ?(?:x )?(\\D+)");

    /** Words that say nothing about the room that an aid takes. "Oversize" and "transfer" do, so those are asked about. */
    private static final String QUALIFIERS = "manual|electric|power(ed)?|motori[sz]ed|standard|folding|rolling";

    private static final Pattern QUALIFIER_WITHIN = Pattern.compile(QUALIFIERS);
    private static final Pattern QUALIFIER = Pattern.compile(QUALIFIERS + "|regular|std|own|has|uses?|user|using|needs?"
            + "|required?s?|needed|bound|with|in|an|the|only|mobility|transport(ation)?|service|trip|ride|equipped");
    private static final Pattern VEHICLE = Pattern.compile("van|vehicle|bus|accessible");
    private static final String CHAIR_WORDS = "wheel ?chairs?|w c|wc|wch|wchr|pwc|power ?chair|scooter|rollstuhl"
            + "|fauteuil roulant|silla de ruedas|k.restol|rullstol|rullestol|rolstoel";
    private static final String BED_WORDS = "stretcher|gurney|liegend|brancard|camilla";
    private static final Pattern DENIED =
            Pattern.compile("\\b(no|non|not|without|never|kein|ohne)( (in|a|an|need|needs|use"
                    + "|using|for)){0,4} (" + CHAIR_WORDS + "|" + BED_WORDS
                    + "|escort|attendant|pca|car seat)\\b( (needed|required))?"
                    + "|\\b(" + CHAIR_WORDS
                    + ") (not (needed|required)|(accessible )?(entrance|door(?! (to|thr))|ramp))\\b");
    private static final Pattern CHAIR_NAMED = Pattern.compile("\\b(" + CHAIR_WORDS + ")\\b");
    private static final Pattern BED_NAMED = Pattern.compile("\\b(" + BED_WORDS + ")\\b");
    private static final Pattern CHILD_SEAT_NAMED = Pattern.compile("\\b((car|child|infant) ?seat|booster)\\b");
    private static final Pattern COMPANION_NAMED =
            Pattern.compile("\\b(escort|attendant|pca|companion|(with|plus) (\\w+ )?(carer|aide|caregiver))\\b");
    private static final Pattern PLAINLY = Pattern.compile("\\b(" + CHAIR_WORDS + "|" + BED_WORDS
            + "|wh ?\\d?|wav|amb|ambulatory|ambulant|ambulette|sedan|livery|chair (car|van))\\b");
    private static final int LONGEST_PHRASE = 4;
    private static final int LONGEST_TEXT = 200;

    private final Map<String, Said> codes = new HashMap<>();
    private final Map<String, Optional<Said>> read = new HashMap<>();
    private final String stretcher;

    /**
     * What a text says of a party.
     *
     * @param load the space that it names
     * @param riders those whom it counts without naming their space
     * @param companions those who come along in a seat
     * @param implied the space that a vehicle which it names is made for
     */
    record Said(Load load, int riders, int companions, Load implied) {
        static final Said NOTHING = of(Load.EMPTY);

        static Said of(Load load) {
            return new Said(load, 0, 0, Load.EMPTY);
        }

        Said plus(Said other) {
            return new Said(
                    load.plus(other.load),
                    riders + other.riders,
                    companions + other.companions,
                    larger(implied, other.implied));
        }

        Said times(int count) {
            return new Said(Spaces.times(count, load), riders * count, companions * count, implied);
        }
    }

    Spaces(Set<String> fleetKinds, Mapping mapping) {
        stretcher = Stream.of("stretcher", "lying", "bed")
                .filter(fleetKinds::contains)
                .findFirst()
                .orElse("stretcher");
        define(
                Said.of(Load.of(SEAT, 1)),
                "a am amb ambu ambulatory ambulant walk walking walkon seat seated sitting sitter sitzend gehfahig");
        define(
                Said.of(Load.of(WHEELCHAIR, 1)),
                "w wh wc wch wchr whc wheelchair powerchair pwc ewc mwc scooter sc rollstuhl fauteuilroulant"
                        + " silladeruedas kørestol rullstol rullestol rolstoel");
        define(Said.of(Load.of(stretcher, 1)), "st str strch litter stretcher gurney gur bed liegend brancard camilla");
        define(Said.of(Load.of(CHILD_SEAT, 1)), "cs carseat childseat infantseat booster boosterseat");
        define(
                new Said(Load.EMPTY, 1, 0, Load.EMPTY),
                "cli client customer rider passenger member patient adult child senior elderly disabled ada student youth minor veteran");
        define(
                new Said(Load.EMPTY, 0, 1, Load.EMPTY),
                "pca escort esc companion com comp guest attendant att aide carer");
        define(implying(SEAT), "sedan taxi cab car livery minivan suv saloon rideshare lyft uber");
        define(implying(WHEELCHAIR), "wav lift ramp paralift ambulette chaircar chairvan");
        define(
                Said.NOTHING,
                "none no na cane whitecane quadcane walker walkingframe walkingstick rollator crutch crutches oxygen o2"
                        + " portableoxygen serviceanimal servicedog guidedog blind deaf visuallyimpaired hearingimpaired"
                        + " curbtocurb curb kerbtokerb doortodoor doorthroughdoor doorthrudoor handtohand c2c d2d ctc dtd"
                        + " assist assisted unassisted assistance independent oxy wlk wlkr oxygentank dog braces legbraces hearingaid zimmerframe");
        fleetKinds.forEach(kind -> codes.put(Typed.key(kind), Said.of(Load.of(kind, 1))));
        Map<String, Said> own = new HashMap<>();
        mapping.spaces().forEach((code, load) -> own.put(code, Said.of(inKnownKinds(load))));
        codes.putAll(own);
    }

    private static Said implying(String kind) {
        return new Said(Load.EMPTY, 0, 0, Load.of(kind, 1));
    }

    /** A mapping may spell a kind as a sheet may, such as "Wheelchairs". Any other word is a kind of its own. */
    private Load inKnownKinds(Load mapped) {
        return mapped.kinds().stream()
                .map(kind ->
                        times(mapped.units(kind), code(kind).map(Spaces::whole).orElse(Load.of(kind, 1))))
                .reduce(Load.EMPTY, Load::plus);
    }

    private static Load times(int count, Load one) {
        Map<String, Integer> units = new HashMap<>(one.asMap());
        units.replaceAll((kind, each) -> each * count);
        return Load.of(units);
    }

    private void define(Said said, String words) {
        List.of(words.split(" ")).forEach(word -> codes.put(word, said));
    }

    String stretcher() {
        return stretcher;
    }

    /** The space of a vehicle's layout. It refuses an unknown code as bad input. */
    Load layout(String text) {
        return whole(sum(text).orElseThrow(() -> Typed.refusal(text, unknown(text))));
    }

    private static Load whole(Said said) {
        return said.load().plus(Load.of(SEAT, said.riders() + said.companions()));
    }

    /** What to do about a text that is not known. It suggests no kind, since a hint that is pasted is a guess. */
    String unknown(String text) {
        return "has an unknown space code; write \"" + Mapping.line(unknownPart(text), "KIND")
                + "\" under [spaces] in a --mapping file, where KIND is seat, wheelchair, stretcher, child-seat or nothing";
    }

    /** The first code in a text that is not known, without its count; the whole if only the whole is in doubt. */
    String unknownPart(String text) {
        List<String> parts = parts(text);
        return parts.stream()
                .filter(part -> part(part).isEmpty()
                        && !Typed.isNumber(part)
                        && (parts.size() > 1 || part.matches("\\p{L}{2,4}[1-9]")))
                .map(part -> part.replaceAll("^\\d+ ?(?=\\D)|(?<=\\D) ?\\d+$", ""))
                .findFirst()
                .orElse(text);
    }

    /** What a text says of a party. Empty if it is not known, or may mean either of two kinds, as "A/W" may. */
    Optional<Said> read(String text) {
        return read.computeIfAbsent(
                text,
                own -> code(own)
                        .or(() -> sum(own).filter(said -> !(said.load().units(SEAT) > 0
                                && isAssisted(said.load())
                                && spelt(own).matches("\\D*/\\D*")))));
    }

    /** Whether a text can hardly be anything but a kind of space, whatever its column is called. */
    boolean isPlainlySpace(String text) {
        return read(text).isPresent()
                && PLAINLY.matcher(Heading.of(text).words()).find();
    }

    /** What free text speaks of and does not deny. */
    Said mentioned(String text) {
        String words = DENIED.matcher(Typed.words(spelt(text))).replaceAll("");
        Load load = BED_NAMED.matcher(words).find()
                ? Load.of(stretcher, 1)
                : Load.of(WHEELCHAIR, CHAIR_NAMED.matcher(words).find() ? 1 : 0);
        return new Said(
                load.plus(Load.of(CHILD_SEAT, CHILD_SEAT_NAMED.matcher(words).find() ? 1 : 0)),
                0,
                COMPANION_NAMED.matcher(words).find() ? 1 : 0,
                Load.EMPTY);
    }

    private static String spelt(String text) {
        return Typed.plain(text.replace('\n', ','))
                .replace("w/c", "wc")
                .replace("n/a", "none")
                .replaceAll("\\bw/o\\b", "without")
                .replaceAll("(?<=\\w )w/ ?", "with ");
    }

    private static List<String> parts(String text) {
        return BETWEEN.splitAsStream(spelt(text))
                .map(Typed::words)
                .filter(part -> !part.isEmpty())
                .toList();
    }

    private Optional<Said> sum(String text) {
        if (code(text).isPresent() || text.length() > LONGEST_TEXT) {
            return code(text);
        }
        Said sum = Said.NOTHING;
        List<String> parts = parts(text);
        int vague = 0;
        for (String part : parts) {
            // "Wheelchair + 1" is a rider and a companion.
            boolean isPlusSome = sum.load().total() > 0 && part.matches("[1-9]") && text.contains("+");
            Optional<Said> said =
                    isPlusSome ? Optional.of(new Said(Load.EMPTY, 0, Integer.parseInt(part), Load.EMPTY)) : part(part);
            if (said.isEmpty() && !QUALIFIER.matcher(part).matches()) {
                return Optional.empty();
            }
            vague += said.isEmpty() ? 1 : 0;
            sum = sum.plus(said.orElse(Said.NOTHING));
        }
        return vague > 0 && sum.load().total() == 0 ? Optional.empty() : Optional.of(sum);
    }

    private Optional<Said> part(String part) {
        return code(part)
                .or(() -> counted(CODE_THEN_COUNT.matcher(part), 1, 2))
                .or(() -> counted(COUNT_THEN_CODE.matcher(part), 2, 1))
                .or(() -> phrase(part));
    }

    private Optional<Said> code(String word) {
        String key = Mapping.key(word);
        return Stream.of(
                        key,
                        key.replaceFirst("(?<=...)s$", ""),
                        QUALIFIER_WITHIN.matcher(key).replaceAll(""))
                .flatMap(spelling -> Stream.ofNullable(codes.get(spelling)))
                .findFirst();
    }

    private Optional<Said> counted(Matcher parts, int codeGroup, int countGroup) {
        Said sum = Said.NOTHING;
        int end = 0;
        while (parts.find()) {
            Optional<Said> one = code(parts.group(codeGroup));
            if (one.isEmpty()) {
                return Optional.empty();
            }
            sum = sum.plus(one.get().times(Integer.parseInt(parts.group(countGroup))));
            end = parts.end();
        }
        return end == parts.regionEnd() ? Optional.of(sum) : Optional.empty();
    }

    /** Several words about one rider, which may name one kind of space, however often. */
    private Optional<Said> phrase(String part) {
        List<String> words = List.of(DENIED.matcher(part).replaceAll("none").split(" "));
        List<Said> found = new ArrayList<>();
        boolean ofVehicle = false;
        for (int start = 0; start < words.size(); ) {
            int end = Math.min(words.size(), start + LONGEST_PHRASE);
            while (end > start && !codes.containsKey(String.join("", words.subList(start, end)))) {
                end--;
            }
            String word = words.get(start);
            if (end > start && (end - start > 1 || !word.matches("a|w|no"))) {
                found.add(codes.getOrDefault(String.join("", words.subList(start, end)), Said.NOTHING));
            } else if (!QUALIFIER.matcher(word).matches()
                    && !VEHICLE.matcher(word).matches()
                    && !word.equals("a")) {
                return Optional.empty();
            }
            ofVehicle |= VEHICLE.matcher(word).matches();
            start = Math.max(end, start + 1);
        }
        Said sum = found.stream().distinct().reduce(Said.NOTHING, Said::plus);
        if (found.isEmpty() || sum.load().total() - sum.load().units(CHILD_SEAT) > 1) {
            return Optional.empty();
        }
        return Optional.of(
                ofVehicle && isAssisted(sum.load()) ? new Said(Load.EMPTY, 0, sum.companions(), sum.load()) : sum);
    }

    /** Whether a party needs a ramp, a lift or straps. */
    static boolean isAssisted(Load needs) {
        return needs.total() > needs.units(SEAT) + needs.units(CHILD_SEAT);
    }

    /** How much of a vehicle the largest kind in a load takes: nothing, a seat, a wheelchair, or more. */
    static int bulk(Load load) {
        if (!isAssisted(load)) {
            return Math.min(1, load.total());
        }
        return isAssisted(load.minus(Load.of(WHEELCHAIR, load.units(WHEELCHAIR)))) ? CHAIR_BULK + 1 : CHAIR_BULK;
    }

    /** Of two accounts of the same riders, the one that leaves nobody without her space. */
    static Load larger(Load one, Load other) {
        int order = bulk(one) == bulk(other) ? one.total() - other.total() : bulk(one) - bulk(other);
        return order >= 0 ? one : other;
    }
}
