package rebus.studies.design;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import rebus.api.text.Durations;
import rebus.io.json.Field;
import rebus.studies.simulation.Simulation;

/** Reads what a study compares: each of its settings, over the choices common to all, at each point of its grid. */
final class Variants {
    static final List<String> FIELDS =
            Stream.concat(Variant.CHOICES.stream(), Stream.of("set")).toList();

    private static final List<String> FIELDS_AND_NAME =
            Stream.concat(FIELDS.stream(), Stream.of("name")).toList();
    private static final int MOST_VARIANTS = 1000;
    private static final int MOST_VEHICLES = 10_000;

    private Variants() {}

    static List<Variant> read(Field study, Variant given) {
        Variant common = overlaid(given, study);
        List<Variant> variants = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Field setting : study.get("settings").items()) {
            String name = scalar(setting.object(FIELDS_AND_NAME).need("name")).orElse("");
            if (!names.add(name) && !name.isEmpty()) {
                setting.get("name").fault("\"" + name + "\" names an earlier setting too; give each its own name");
            }
            variants.add(overlaid(common, setting).named(name));
        }
        if (variants.size() > MOST_VARIANTS) {
            study.get("settings").fault("there are more than " + MOST_VARIANTS + " settings; give fewer");
        }
        List<Variant> all = variants.isEmpty() ? List.of(common) : variants;
        for (Map.Entry<String, Field> axis : study.get("grid").entries().entrySet()) {
            all = crossed(all, axis.getKey(), axis.getValue());
        }
        return all.stream()
                .map(variant -> variant.name().isEmpty() ? variant.named("as given") : variant)
                .toList();
    }

    private static List<Variant> crossed(List<Variant> variants, String key, Field axis) {
        List<Field> values = axis.items();
        if (values.isEmpty() || values.stream().map(Field::node).distinct().count() < values.size()) {
            if (!axis.isFaulty()) {
                axis.fault("give one or more values, each once, like [1, 2]");
            }
            return variants;
        }
        if ((long) variants.size() * values.size() > MOST_VARIANTS) {
            axis.fault("this makes more than " + MOST_VARIANTS + " settings; give fewer values");
            return variants;
        }
        List<UnaryOperator<Variant>> points =
                values.stream().map(value -> point(key, value)).toList();
        return variants.stream()
                .flatMap(variant -> points.stream().map(point -> point.apply(variant)))
                .toList();
    }

    private static UnaryOperator<Variant> point(String key, Field value) {
        boolean isChoice = Variant.CHOICES.contains(key);
        String text = scalar(value)
                .flatMap(any -> isChoice ? checked(key, value) : Optional.of(any))
                .orElse("");
        String label = key.replaceFirst("^(objectives|constraints|simulation)\\.", "") + "=" + text;
        return variant -> (isChoice ? variant.choosing(key, text) : variant.setting(key, text))
                .named(variant.name().isEmpty() ? label : variant.name() + " " + label);
    }

    private static Variant overlaid(Variant below, Field fields) {
        Variant variant = below;
        for (String choice : Variant.CHOICES) {
            Optional<String> value = checked(choice, fields.get(choice));
            variant = value.isPresent() ? variant.choosing(choice, value.get()) : variant;
        }
        if (fields.get("simulate").node().isObject()) {
            variant = withKeys(variant, Simulation.SECTION + ".", fields.get("simulate"));
        }
        return withKeys(variant, "", fields.get("set"));
    }

    /** Keys may be written whole or nested, as in a file of settings. */
    private static Variant withKeys(Variant below, String prefix, Field keys) {
        Variant variant = below;
        for (Map.Entry<String, Field> entry : keys.entries().entrySet()) {
            String key = prefix + entry.getKey();
            Field value = entry.getValue();
            variant = value.node().isObject()
                    ? withKeys(variant, key + ".", value)
                    : variant.setting(key, scalar(value).orElse(""));
        }
        return variant;
    }

    private static Optional<String> checked(String choice, Field value) {
        return switch (choice) {
            case "vehicles" -> StudyFile.count(value, 0, MOST_VEHICLES).map(String::valueOf);
            case "iterations" -> StudyFile.count(value, 0, Integer.MAX_VALUE).map(String::valueOf);
            case "maxExcessRide" -> value.duration().map(Durations::format);
            case "simulate" ->
                value.node().isObject() ? Optional.of("true") : value.flag().map(String::valueOf);
            default -> value.id();
        };
    }

    private static Optional<String> scalar(Field value) {
        return value.node().isBoolean() ? Optional.of(value.node().asText()) : value.id();
    }
}
