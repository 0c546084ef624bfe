package rebus.studies.design;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import rebus.api.BadInputException;
import rebus.io.json.Field;
import rebus.studies.generator.DayGenerator;

/** Reads a study from YAML. */
public final class StudyFile {
    private static final List<String> FIELDS = Stream.concat(
                    Stream.of("title", "days", "seeds", "settings", "grid", "baseline", "tradeOff"),
                    Variants.FIELDS.stream())
            .toList();
    private static final DayGenerator LINKED = DayGenerator.copenhagen().roundTrips(true);
    private static final Map<String, DayGenerator> GENERATORS =
            new TreeMap<>(Map.of("copenhagen", LINKED, "table-1", DayGenerator.tableOne()));
    private static final int USUAL_DAYS = 20;
    private static final int MOST_DAYS = 100_000;
    private static final int MOST_REQUESTS = 100_000;
    private static final int MOST_CHARTS = 4;
    private static final int MOST_RUNS = 200_000;

    /** Studies with different seeds share no day. */
    private static final long DAYS_PER_SEED = 1_000_000;

    private final Brief brief;

    private StudyFile(Brief brief) {
        this.brief = brief;
    }

    /**
     * Reads the text of a brief. It opens none of the files that the text names.
     *
     * @throws BadInputException with every fault
     */
    public static Study read(Brief brief) {
        if (brief.days() != null && (brief.days() < 1 || brief.days() > MOST_DAYS)) {
            throw new BadInputException("--days", brief.days() + " is out of range; give 1 to " + MOST_DAYS);
        }
        return YamlTree.read(brief.text(), brief.source(), new StudyFile(brief)::study);
    }

    private Study study(Field root) {
        root.object(FIELDS);
        List<StudyDay> days = days(root.need("days"));
        List<Long> seeds = distinct(root.get("seeds"), seed -> seed.integer().map(Long::valueOf));
        List<Variant> variants = Variants.read(
                root, brief.plugins() == null ? Variant.PLAIN : Variant.PLAIN.choosing("plugins", brief.plugins()));
        if ((long) days.size() * Math.max(1, seeds.size()) * variants.size() > MOST_RUNS) {
            root.fault("this makes more than " + MOST_RUNS + " runs; give fewer days, seeds or settings");
        }
        return new Study(
                brief,
                root.get("title").id().orElse(brief.source()),
                days,
                seeds.isEmpty() ? List.of(1L) : seeds,
                variants,
                baseline(root.get("baseline"), variants),
                tradeOffs(root.get("tradeOff")));
    }

    private List<StudyDay> days(Field days) {
        if (days.node().isObject() || !days.isPresent()) {
            return generated(days.object("generate", "requests", "count", "seed"));
        }
        if (brief.days() != null || brief.seed() != null) {
            days.fault("these days are files, and --days and --seed are for generated ones; leave the options out");
        }
        List<String> files = days.node().isArray()
                ? distinct(days, Field::id)
                : days.id().stream().toList();
        if (days.node().isArray() && days.node().isEmpty()) {
            days.fault("the list is empty; name a day file");
        }
        return files.stream().<StudyDay>map(StudyDay.FromFile::new).toList();
    }

    private List<StudyDay> generated(Field days) {
        Field kind = days.get("generate");
        DayGenerator usual = kind.choice(GENERATORS).orElse(LINKED);
        Optional<Integer> requests = count(days.get("requests"), 0, MOST_REQUESTS);
        DayGenerator generator = requests.map(usual::requests).orElse(usual);
        String recipe = kind.node().asText("copenhagen")
                + requests.map(count -> " with " + count + " requests").orElse("");
        int statedCount = count(days.get("count"), 1, MOST_DAYS).orElse(USUAL_DAYS);
        long statedSeed = days.get("seed").integer().orElse(1);
        long series = DAYS_PER_SEED * (brief.seed() == null ? statedSeed : brief.seed());
        return LongStream.rangeClosed(1, brief.days() == null ? statedCount : brief.days())
                .<StudyDay>mapToObj(number -> new StudyDay.Generated(generator, recipe, series + number))
                .toList();
    }

    private static int baseline(Field baseline, List<Variant> variants) {
        Map<String, Integer> indexes = new LinkedHashMap<>();
        for (int index = 0; index < variants.size(); index++) {
            indexes.put(variants.get(index).name(), index);
        }
        return baseline.choice(indexes).orElse(0);
    }

    /** One pair, or a list of pairs. */
    private static List<List<String>> tradeOffs(Field field) {
        if (!field.node().path(0).isArray()) {
            return List.of(tradeOff(field));
        }
        if (field.node().size() > MOST_CHARTS) {
            field.fault("give at most " + MOST_CHARTS + " pairs; the reader can choose others in the report");
        }
        return field.list(StudyFile::tradeOff);
    }

    private static List<String> tradeOff(Field pair) {
        // Plugins add statistics, so the names are checked once those are loaded.
        List<String> keys = distinct(pair, Field::id);
        if (pair.isPresent() && !pair.isFaulty() && keys.size() != 2) {
            pair.fault("give two statistics, like [driving, deviation]");
        }
        return keys.size() == 2 ? keys : List.of("driving", "deviation");
    }

    /** A value that came twice would count as two samples, and so narrow the intervals unduly. */
    private static <T> List<T> distinct(Field list, Function<Field, Optional<T>> reader) {
        Map<T, Field> values = new LinkedHashMap<>();
        for (Field item : list.items()) {
            reader.apply(item)
                    .filter(value -> values.put(value, item) != null)
                    .ifPresent(value -> item.fault(value + " is given twice; keep one"));
        }
        return List.copyOf(values.keySet());
    }

    static Optional<Integer> count(Field field, int least, int most) {
        Optional<Integer> count = field.integer();
        if (count.isPresent() && (count.get() < least || count.get() > most)) {
            field.fault(count.get() + " is out of range; give " + least + " to " + most);
            return Optional.empty();
        }
        return count;
    }
}
