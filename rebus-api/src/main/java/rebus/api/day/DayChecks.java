package rebus.api.day;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import rebus.api.text.Spelling;

/** Checks that the parts of a day fit together. */
final class DayChecks {
    /** The engine keeps a car of each tariff ready for each group. */
    private static final int MOST_TARIFFS_TIMES_GROUPS = 20_000;

    private static final int MOST_LEGS = 100;

    /** Looking for the nearest name is slow, and a file may have thousands of wrong ones. */
    private static final int MOST_HINTS = 20;

    private final FieldChecks checks = new FieldChecks();
    private final Day day;
    private final Map<String, Place> placesById;
    private final Set<String> vehicleIds = new HashSet<>();
    private final Set<String> jobIds;

    DayChecks(Day day) {
        this.day = day;
        placesById = new HashMap<>(2 * day.places().size());
        jobIds = new HashSet<>(2 * (day.requests().size() + day.vehicles().size()));
    }

    /**
     * Whether a day differs from a checked one only by its last request, added or replaced, which needs no further check. A live
     * day is built anew at each booking, and hashing thousands of ids would be most of that.
     */
    @SuppressWarnings("ReferenceEquality") // What has not been replaced has not changed.
    static boolean isSoundBooking(Day checked, Day day) {
        List<Request> old = checked.requests();
        List<Request> requests = day.requests();
        if (day.places() != checked.places()
                || day.travel() != checked.travel()
                || day.traffic() != checked.traffic()
                || day.vehicles() != checked.vehicles()
                || day.taxis() != checked.taxis()
                || requests.size() - old.size() > 1
                || requests.size() < old.size()
                || (long) day.taxis().size() * requests.size() > MOST_TARIFFS_TIMES_GROUPS) {
            return false;
        }
        int changed = 0;
        while (changed < old.size() && requests.get(changed) == old.get(changed)) {
            changed++;
        }
        if (changed >= old.size() - 1 && changed == requests.size() - 1) {
            Request request = requests.get(changed);
            return hasPlace(day, request.from())
                    && hasPlace(day, request.to())
                    && request.follows()
                            .equals(changed < old.size() ? old.get(changed).follows() : Optional.empty())
                    && (changed < old.size()
                            ? request.id().equals(old.get(changed).id())
                            : isNewId(checked, request.id()));
        }
        return false;
    }

    @SuppressWarnings("ReferenceEquality") // It is nearly always the day's own object, which is quick to find.
    private static boolean hasPlace(Day day, Place place) {
        List<Place> places = day.places();
        for (int index = 0; index < places.size(); index++) {
            if (places.get(index) == place) {
                return true;
            }
        }
        return places.contains(place);
    }

    private static boolean isNewId(Day day, String id) {
        int hash = id.hashCode();
        for (Request request : day.requests()) {
            if (request.id().hashCode() == hash && request.id().equals(id)) {
                return false;
            }
        }
        for (FleetVehicle vehicle : day.vehicles()) {
            for (Break pause : vehicle.breaks()) {
                if (pause.id().equals(id)) {
                    return false;
                }
            }
        }
        return true;
    }

    void throwIfAny() {
        List<FleetVehicle> vehicles = day.vehicles();
        List<Taxi> taxis = day.taxis();
        List<Request> requests = day.requests();
        checkPlaces(day.places(), day.travel());
        checkGroups(taxis.size(), requests);
        for (int index = 0; index < vehicles.size(); index++) {
            checkVehicle(vehicles.get(index), "vehicles[" + index + "]");
        }
        for (int index = 0; index < taxis.size(); index++) {
            if (!vehicleIds.add(taxis.get(index).id())) {
                repeated("taxis[" + index + "]", taxis.get(index).id(), "vehicle or taxi");
            }
        }
        for (int index = 0; index < requests.size(); index++) {
            Request request = requests.get(index);
            if (!jobIds.add(request.id())) {
                repeated("requests[" + index + "]", request.id(), "request or break");
            }
            if (isUnknown(request.from())) {
                unknown("requests[" + index + "].from", request.from());
            }
            if (isUnknown(request.to())) {
                unknown("requests[" + index + "].to", request.to());
            }
        }
        checkLegs(requests);
        checks.throwIfAny();
    }

    private void checkLegs(List<Request> requests) {
        if (requests.stream().allMatch(request -> request.follows().isEmpty())) {
            return;
        }
        Map<String, Request> byId = new HashMap<>();
        requests.forEach(request -> byId.put(request.id(), request));
        int unknown = 0;
        for (int index = 0; index < requests.size(); index++) {
            Request request = requests.get(index);
            String path = "requests[" + index + "].follows.request";
            String before = request.follows().map(Follows::request).orElse(null);
            if (before != null && !byId.containsKey(before)) {
                String hint = unknown++ < MOST_HINTS ? Spelling.suggestion(before, List.copyOf(byId.keySet())) : "";
                checks.add(
                        path,
                        "the day has no request \"" + before + "\""
                                + (hint.isEmpty() ? "; give the id of the leg before" : hint));
            } else {
                checkChain(request, byId, path);
            }
        }
    }

    private void checkChain(Request last, Map<String, Request> byId, String path) {
        Request leg = last;
        for (int legs = 1; leg != null; legs++) {
            if (legs > MOST_LEGS) {
                checks.add(
                        path,
                        "\"" + last.id() + "\" comes after " + MOST_LEGS + " or more other legs; link at most "
                                + MOST_LEGS);
                return;
            }
            leg = leg.follows().map(follows -> byId.get(follows.request())).orElse(null);
            if (leg != null && leg.id().equals(last.id())) {
                checks.add(path, "\"" + last.id() + "\" comes after itself; remove \"follows\" from the first leg");
                return;
            }
        }
    }

    private void checkPlaces(List<Place> places, Travel travel) {
        for (int index = 0; index < places.size(); index++) {
            Place place = places.get(index);
            if (placesById.putIfAbsent(place.id(), place) != null) {
                repeated("places[" + index + "]", place.id(), "place");
            }
            if (travel instanceof StraightLines && place.coordinates().isEmpty()) {
                checks.add(
                        "places[" + index + "]",
                        "\"" + place.id() + "\" has no coordinates; give lat and lon, or a matrix as travel.seconds");
            }
        }
        if (travel instanceof TravelMatrix matrix) {
            checkSize("travel.seconds", matrix);
        }
        List<TrafficPeriod> periods = day.traffic().periods();
        for (int index = 0; index < periods.size(); index++) {
            String path = "traffic[" + index + "].seconds";
            periods.get(index).matrix().ifPresent(matrix -> checkSize(path, matrix));
        }
    }

    private void checkSize(String path, TravelMatrix matrix) {
        if (matrix.size() != day.places().size()) {
            checks.add(
                    path,
                    "there are " + matrix.size() + " rows for " + day.places().size()
                            + " places; give one row and one column for each place");
        }
    }

    private void checkGroups(int tariffs, List<Request> requests) {
        if ((long) tariffs * requests.size() <= MOST_TARIFFS_TIMES_GROUPS) {
            return;
        }
        long groups = requests.stream().map(Request::group).distinct().count();
        if (tariffs * groups > MOST_TARIFFS_TIMES_GROUPS) {
            checks.add(
                    "taxis",
                    tariffs + " tariffs times " + groups + " groups of requests is more than "
                            + MOST_TARIFFS_TIMES_GROUPS + "; give fewer, or plan the groups in separate days");
        }
    }

    private void checkVehicle(FleetVehicle vehicle, String path) {
        if (!vehicleIds.add(vehicle.id())) {
            repeated(path, vehicle.id(), "vehicle or taxi");
        }
        vehicle.fixedStart().filter(this::isUnknown).ifPresent(place -> unknown(path + ".start", place));
        vehicle.fixedEnd().filter(this::isUnknown).ifPresent(place -> unknown(path + ".end", place));
        for (int index = 0; index < vehicle.breaks().size(); index++) {
            Break pause = vehicle.breaks().get(index);
            String breakPath = path + ".breaks[" + index + "]";
            if (!jobIds.add(pause.id())) {
                repeated(breakPath, pause.id(), "request or break");
            }
            pause.place().filter(this::isUnknown).ifPresent(place -> unknown(breakPath + ".place", place));
        }
    }

    private boolean isUnknown(Place place) {
        return !place.equals(placesById.get(place.id()));
    }

    private void unknown(String path, Place place) {
        checks.add(path, "\"" + place.id() + "\" is not among the day's places as it is given here; add it to them");
    }

    private void repeated(String path, String id, String kind) {
        checks.add(path + ".id", "\"" + id + "\" is already the id of another " + kind + "; give each its own");
    }
}
