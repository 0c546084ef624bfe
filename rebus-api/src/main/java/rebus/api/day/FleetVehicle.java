package rebus.api.day;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rebus.api.BadInputException;

/** One of the operator's own vehicles. */
public final class FleetVehicle implements Vehicle {
    private static final Place ANYWHERE = Place.builder("anywhere").build();

    private final String id;
    private final @Nullable Place start;
    private final @Nullable Place end;

    /** Stands in for both ends if both are open. It is no part of the vehicle's value. */
    private final Place standIn;

    private final List<Window> shifts;
    private final @Nullable Duration maxDuration;
    private final List<Load> layouts;
    private final List<Substitution> substitutions;
    private final double speedFactor;
    private final List<Break> breaks;
    private final double fixedCost;
    private final double costPerHour;
    private final double costPerKm;
    private final @Nullable String group;
    private final Attributes attributes;

    private FleetVehicle(Builder builder, Place standIn) {
        this.standIn = standIn;
        id = builder.id;
        start = builder.start;
        end = builder.end;
        shifts = builder.shifts;
        maxDuration = builder.maxDuration;
        layouts = builder.layouts;
        substitutions = builder.substitutions;
        speedFactor = builder.speedFactor;
        breaks = builder.breaks;
        fixedCost = builder.fixedCost;
        costPerHour = builder.costPerHour;
        costPerKm = builder.costPerKm;
        group = builder.group;
        attributes = builder.attributes.of("vehicle", id);
    }

    /** Starts with what is required; the rest has defaults. */
    public static Builder builder(String id, Place start, Place end) {
        return builder(id).start(start).end(end);
    }

    /** Starts a vehicle whose routes are open at both ends, until it is given a start or an end. */
    public static Builder builder(String id) {
        return new Builder(id);
    }

    @Override
    public String id() {
        return id;
    }

    /** Where each shift starts. If it is empty the start is open: a route starts at the place of its first stop. */
    public Optional<Place> fixedStart() {
        return Optional.ofNullable(start);
    }

    /** Where each shift ends. If it is empty the end is open: a route ends at the place of its last stop. */
    public Optional<Place> fixedEnd() {
        return Optional.ofNullable(end);
    }

    /** Its {@link #fixedStart}. For an open start this is its fixed end, or else the first place of its day. */
    public Place start() {
        return start != null ? start : Objects.requireNonNullElse(end, standIn);
    }

    /** Its {@link #fixedEnd}. For an open end this is its {@link #start}. */
    public Place end() {
        return end != null ? end : start();
    }

    /** Its fixed start and its fixed end, as far as it has them. */
    public List<Place> depots() {
        return Stream.concat(fixedStart().stream(), fixedEnd().stream()).toList();
    }

    /** The same vehicles, for which {@link #start} gives one of these places even if both ends are open. */
    static List<FleetVehicle> among(List<Place> places, List<FleetVehicle> vehicles) {
        if (places.isEmpty() || vehicles.stream().noneMatch(vehicle -> vehicle.lacks(places.get(0)))) {
            return vehicles;
        }
        return vehicles.stream()
                .map(vehicle ->
                        vehicle.lacks(places.get(0)) ? new FleetVehicle(vehicle.toBuilder(), places.get(0)) : vehicle)
                .toList();
    }

    private boolean lacks(Place wanted) {
        return start == null && end == null && !standIn.equals(wanted);
    }

    /** When it is available. Each shift is one route. */
    public List<Window> shifts() {
        return shifts;
    }

    /** The longest time of one route, from leaving to returning. */
    public Optional<Duration> maxDuration() {
        return Optional.ofNullable(maxDuration);
    }

    @Override
    public List<Load> layouts() {
        return layouts;
    }

    @Override
    public List<Substitution> substitutions() {
        return substitutions;
    }

    @Override
    public double speedFactor() {
        return speedFactor;
    }

    /** The breaks that its driver must get, in a route or off the road. */
    public List<Break> breaks() {
        return breaks;
    }

    /** The cost of each route that is driven at all. */
    public double fixedCost() {
        return fixedCost;
    }

    /** The cost of an hour between leaving and returning. */
    public double costPerHour() {
        return costPerHour;
    }

    /** The cost of a kilometre. */
    public double costPerKm() {
        return costPerKm;
    }

    /** Only vehicles and requests of one group meet. Those without a group form one of their own. */
    public Optional<String> group() {
        return Optional.ofNullable(group);
    }

    @Override
    public Attributes attributes() {
        return attributes;
    }

    /** The breaks of the shift with this index, in the order in which their windows open. */
    public List<Break> breaksOf(int shift) {
        List<Break> own = new ArrayList<>();
        for (Break pause : breaks) {
            if (shiftAt(pause.window().opens()) == shift) {
                own.add(pause);
            }
        }
        own.sort(Comparator.comparing(pause -> pause.window().opens()));
        return List.copyOf(own);
    }

    /** Where one shift ends as the next starts, the moment belongs to the next. */
    private int shiftAt(ClockTime time) {
        int found = -1;
        for (int shift = 0; shift < shifts.size(); shift++) {
            Window hours = shifts.get(shift);
            if (hours.contains(time) && (found < 0 || !time.equals(hours.closes()))) {
                found = shift;
            }
        }
        return found;
    }

    /** A builder for a changed copy. */
    public Builder toBuilder() {
        return builder(id)
                .start(start)
                .end(end)
                .shifts(shifts)
                .maxDuration(maxDuration)
                .layouts(layouts)
                .substitutions(substitutions)
                .speedFactor(speedFactor)
                .breaks(breaks)
                .fixedCost(fixedCost)
                .costPerHour(costPerHour)
                .costPerKm(costPerKm)
                .group(group)
                .attributes(attributes);
    }

    private List<?> fields() {
        return Arrays.asList(
                id,
                start,
                end,
                shifts,
                maxDuration,
                layouts,
                substitutions,
                speedFactor,
                breaks,
                fixedCost,
                costPerHour,
                costPerKm,
                group,
                attributes);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof FleetVehicle that && fields().equals(that.fields()));
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public String toString() {
        return id;
    }

    /** Builds a {@link FleetVehicle}. Null clears an optional field. */
    public static final class Builder {
        private String id;
        private @Nullable Place start;
        private @Nullable Place end;
        private List<Window> shifts = List.of();
        private @Nullable Duration maxDuration;
        private List<Load> layouts = List.of();
        private List<Substitution> substitutions = List.of();
        private double speedFactor = 1;
        private List<Break> breaks = List.of();
        private double fixedCost = 0;
        private double costPerHour = 0;
        private double costPerKm = 0;
        private @Nullable String group;
        private Attributes attributes = Attributes.NONE;

        private Builder(String id) {
            this.id = id;
        }

        /** Sets {@link FleetVehicle#id()}. */
        public Builder id(String id) {
            this.id = id;
            return this;
        }

        /** Sets {@link FleetVehicle#fixedStart()}. */
        public Builder start(@Nullable Place start) {
            this.start = start;
            return this;
        }

        /** Sets {@link FleetVehicle#fixedEnd()}. */
        public Builder end(@Nullable Place end) {
            this.end = end;
            return this;
        }

        /** Sets {@link FleetVehicle#shifts()}. */
        public Builder shifts(List<Window> shifts) {
            this.shifts = List.copyOf(shifts);
            return this;
        }

        /** Sets {@link FleetVehicle#maxDuration()}. */
        public Builder maxDuration(@Nullable Duration maxDuration) {
            this.maxDuration = maxDuration;
            return this;
        }

        /** Sets {@link FleetVehicle#layouts()}. */
        public Builder layouts(List<Load> layouts) {
            this.layouts = List.copyOf(layouts);
            return this;
        }

        /** Sets {@link FleetVehicle#substitutions()}. */
        public Builder substitutions(List<Substitution> substitutions) {
            this.substitutions = List.copyOf(substitutions);
            return this;
        }

        /** Sets {@link FleetVehicle#speedFactor()}. */
        public Builder speedFactor(double speedFactor) {
            this.speedFactor = speedFactor;
            return this;
        }

        /** Sets {@link FleetVehicle#breaks()}. */
        public Builder breaks(List<Break> breaks) {
            this.breaks = List.copyOf(breaks);
            return this;
        }

        /** Sets {@link FleetVehicle#fixedCost()}. */
        public Builder fixedCost(double fixedCost) {
            this.fixedCost = fixedCost;
            return this;
        }

        /** Sets {@link FleetVehicle#costPerHour()}. */
        public Builder costPerHour(double costPerHour) {
            this.costPerHour = costPerHour;
            return this;
        }

        /** Sets {@link FleetVehicle#costPerKm()}. */
        public Builder costPerKm(double costPerKm) {
            this.costPerKm = costPerKm;
            return this;
        }

        /** Sets {@link FleetVehicle#group()}. */
        public Builder group(@Nullable String group) {
            this.group = group;
            return this;
        }

        /** Sets {@link FleetVehicle#attributes()}. */
        public Builder attributes(Attributes attributes) {
            this.attributes = attributes;
            return this;
        }

        /**
         * Checks the values and builds.
         *
         * @throws BadInputException with every fault, each placed by its field
         */
        public FleetVehicle build() {
            FieldChecks checks = new FieldChecks();
            checks.id(id);
            checks.shifts(shifts, breaks);
            checks.duration("maxDuration", maxDuration);
            checks.space(layouts, substitutions);
            checks.positive("speedFactor", speedFactor);
            checks.amount("fixedCost", fixedCost);
            checks.amount("costPerHour", costPerHour);
            checks.amount("costPerKm", costPerKm);
            checks.throwIfAny();
            return new FleetVehicle(this, ANYWHERE);
        }
    }
}
