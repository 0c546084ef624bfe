package rebus.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rebus.api.BadInputException;
import rebus.api.day.Day;
import rebus.api.day.Vehicle;
import rebus.api.plugin.Parameter;
import rebus.api.text.ParameterText;

/** One random day, with values for the plugin's parameters and routes to ask about. The seed alone decides all of it. */
record Sample(int seed, Subject subject, Day day, List<Vehicle> vehicles, List<RandomRoute.Driven> routes) {
    private static final int ROUTES_OF_EACH_VEHICLE = 4;

    static Sample of(int seed, Subject given, Map<String, List<?>> attributes) {
        // Neighbouring seeds start java.util.Random almost alike.
        Random random = new Random(new SplittableRandom(seed).nextLong());
        Day day = RandomDay.of(random, attributes);
        List<Vehicle> vehicles = Stream.<Vehicle>concat(day.vehicles().stream(), day.taxis().stream())
                .toList();
        List<RandomRoute.Driven> routes = new ArrayList<>();
        for (int round = 0; round < ROUTES_OF_EACH_VEHICLE; round++) {
            vehicles.forEach(vehicle -> routes.add(RandomRoute.of(random, day, vehicle)));
        }
        return new Sample(seed, varied(given, random, seed % 2 == 1), day, vehicles, routes);
    }

    /** Defaults often switch a shape off, so every other day has other values. What the author gave stays. */
    private static Subject varied(Subject given, Random random, boolean variesDefaults) {
        Map<String, String> values = new TreeMap<>();
        for (Parameter<?> parameter : given.plugin().parameters()) {
            if (!variesDefaults && !parameter.isRequired()) {
                continue;
            }
            if (parameter.type() == Parameter.Type.NUMBERS_BY_NAME) {
                RandomDay.KINDS.forEach(kind -> values.put(parameter.name() + "." + kind, number(parameter, random)));
            } else {
                valueOf(parameter, random).ifPresent(value -> values.put(parameter.name(), value));
            }
        }
        values.putAll(given.given());
        return new Subject(given.plugin(), values);
    }

    private static Optional<String> valueOf(Parameter<?> parameter, Random random) {
        return switch (parameter.type()) {
            case NUMBER, INTEGER, NUMBERS_BY_NAME -> Optional.of(number(parameter, random));
            case FLAG -> Optional.of(String.valueOf(random.nextBoolean()));
            case DURATION -> Optional.of(random.nextInt(5, 90) + "m");
            case TEXT ->
                parameter.choices().isEmpty()
                        ? Optional.empty()
                        : Optional.of(RandomDay.oneOf(random, parameter.choices()));
        };
    }

    private static String number(Parameter<?> parameter, Random random) {
        double small = parameter.type() == Parameter.Type.INTEGER ? random.nextInt(1, 6) : random.nextInt(1, 21) / 4.0;
        return ParameterText.format(Math.max(parameter.min(), Math.min(parameter.max(), small)));
    }

    /** The failure of a test on this day. */
    AssertionError failure(String deed, @Nullable Throwable cause) {
        String values = subject.given().isEmpty() ? "" : ", with " + subject.given();
        return new AssertionError(subject.plugin().name() + " " + deed + " (random day " + seed + values + ")", cause);
    }

    /** Calls the plugin, and makes a failure of whatever it throws. */
    <T> T call(String about, Supplier<T> call) {
        try {
            return call.get();
        } catch (BadInputException refused) {
            throw failure(
                    "refused its input for " + about + "; override parameters() or attributes() to give what it needs: "
                            + refused.getMessage(),
                    refused);
        } catch (RuntimeException thrown) {
            throw failure("failed for " + about + ": " + thrown, thrown);
        }
    }
}
