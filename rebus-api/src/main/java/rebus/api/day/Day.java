package rebus.api.day;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rebus.api.BadInputException;

/** Everything that is planned together: places, vehicles, taxis and requests. It is immutable. */
public final class Day {
    private final @Nullable LocalDate date;
    private final @Nullable ZoneId zone;
    private final List<Place> places;
    private final Travel travel;
    private final Traffic traffic;
    private final List<FleetVehicle> vehicles;
    private final List<Taxi> taxis;
    private final List<Request> requests;

    private Day(Builder builder) {
        date = builder.date;
        zone = builder.zone;
        places = builder.places;
        travel = builder.travel;
        traffic = builder.traffic;
        vehicles = FleetVehicle.among(places, builder.vehicles);
        taxis = builder.taxis;
        requests = builder.requests;
    }

    /** Starts with what is required; the rest has defaults. */
    public static Builder builder() {
        return new Builder(null);
    }

    /** The service day. */
    public Optional<LocalDate> date() {
        return Optional.ofNullable(date);
    }

    /** With a date, lets a live day follow the wall clock. */
    public Optional<ZoneId> zone() {
        return Optional.ofNullable(zone);
    }

    /** Every place that a vehicle, break or request names, in the order of the travel matrix. */
    public List<Place> places() {
        return places;
    }

    /** How long it takes, and how far it is, between places. */
    public Travel travel() {
        return travel;
    }

    /** How those times change over the day. */
    public Traffic traffic() {
        return traffic;
    }

    /** The operator's own vehicles. */
    public List<FleetVehicle> vehicles() {
        return vehicles;
    }

    /** The tariffs on offer. */
    public List<Taxi> taxis() {
        return taxis;
    }

    /** The trips to serve. */
    public List<Request> requests() {
        return requests;
    }

    /**
     * The same day with other travel times, and perhaps more places after its own. Its traffic is {@linkplain Traffic#extended extended} to them.
     *
     * @throws BadInputException if the places and the travel times do not fit
     */
    public Day withPlaces(List<Place> all, Travel between) {
        Day grown =
                toBuilder().places(all).travel(between).traffic(Traffic.NONE).build();
        return traffic.isEmpty()
                ? grown
                : grown.toBuilder()
                        .traffic(traffic.extended(all.size(), between.between(all)))
                        .build();
    }

    /** The same day with only some of its requests. One whose leg before is left out then follows none. */
    public Day withOnly(Predicate<Request> kept) {
        List<Request> some = requests().stream().filter(kept).toList();
        Set<String> ids = some.stream().map(Request::id).collect(Collectors.toSet());
        return toBuilder()
                .requests(some.stream()
                        .map(request -> request.follows()
                                        .filter(link -> !ids.contains(link.request()))
                                        .isPresent()
                                ? request.toBuilder().follows(null).build()
                                : request)
                        .toList())
                .build();
    }

    /** A builder for a changed copy. */
    public Builder toBuilder() {
        return new Builder(this)
                .date(date)
                .zone(zone)
                .places(places)
                .travel(travel)
                .traffic(traffic)
                .vehicles(vehicles)
                .taxis(taxis)
                .requests(requests);
    }

    private List<?> fields() {
        return Arrays.asList(date, zone, places, travel, traffic, vehicles, taxis, requests);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Day that && fields().equals(that.fields()));
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return "Day of " + requests.size() + " requests and " + vehicles.size() + " vehicles";
    }

    /** Builds a {@link Day}. Null clears an optional field. */
    public static final class Builder {
        private @Nullable LocalDate date;
        private @Nullable ZoneId zone;
        private List<Place> places = List.of();
        private Travel travel = StraightLines.DEFAULT;
        private Traffic traffic = Traffic.NONE;
        private List<FleetVehicle> vehicles = List.of();
        private List<Taxi> taxis = List.of();
        private List<Request> requests = List.of();

        /** The day that it copies, which has been checked. */
        private final @Nullable Day original;

        private Builder(@Nullable Day original) {
            this.original = original;
        }

        /** Sets {@link Day#date()}. */
        public Builder date(@Nullable LocalDate date) {
            this.date = date;
            return this;
        }

        /** Sets {@link Day#zone()}. */
        public Builder zone(@Nullable ZoneId zone) {
            this.zone = zone;
            return this;
        }

        /** Sets {@link Day#places()}. */
        public Builder places(List<Place> places) {
            this.places = List.copyOf(places);
            return this;
        }

        /** Sets {@link Day#travel()}. */
        public Builder travel(Travel travel) {
            this.travel = travel;
            return this;
        }

        /** Sets {@link Day#traffic()}. */
        public Builder traffic(Traffic traffic) {
            this.traffic = traffic;
            return this;
        }

        /** Sets {@link Day#vehicles()}. */
        public Builder vehicles(List<FleetVehicle> vehicles) {
            this.vehicles = List.copyOf(vehicles);
            return this;
        }

        /** Sets {@link Day#taxis()}. */
        public Builder taxis(List<Taxi> taxis) {
            this.taxis = List.copyOf(taxis);
            return this;
        }

        /** Sets {@link Day#requests()}. */
        public Builder requests(List<Request> requests) {
            this.requests = List.copyOf(requests);
            return this;
        }

        /**
         * Checks the values and builds.
         *
         * @throws BadInputException with every fault, each placed by its field
         */
        public Day build() {
            Day day = new Day(this);
            if (original == null || !DayChecks.isSoundBooking(original, day)) {
                new DayChecks(day).throwIfAny();
            }
            return day;
        }
    }
}
