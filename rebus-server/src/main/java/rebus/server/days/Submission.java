package rebus.server.days;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import rebus.api.day.Day;
import rebus.api.day.Place;
import rebus.api.day.StraightLines;
import rebus.core.Roads;
import rebus.core.live.LiveDay;

/**
 * A request, vehicle or break that was sent to a day. It is read before its turn, and the road times to its new places are
 * fetched then, so that a slow sender or a slow source holds up no other command.
 *
 * @param places those that it spells out, and that the day did not have then
 */
public record Submission<T>(LoadedDay day, T piece, List<Place> places, Roads roads) {
    /** Hands it to a command, and returns when the outcome is durable. */
    public Change apply(Command command, BiFunction<LiveDay, T, LiveDay> effect) {
        Day before = day.stored().live().day();
        if (!needsRoads(before)) {
            return day.apply(command, live -> effect.apply(live, piece));
        }
        Day extended = day.watched(() -> extended(before));
        // Another command may have brought places of its own since.
        return day.apply(
                command,
                live -> effect.apply(
                        live.day().places().equals(before.places()) ? live.withPlacesOf(extended) : withItsPlaces(live),
                        piece));
    }

    /** The day with the places that it brings. */
    public LiveDay withItsPlaces(LiveDay live) {
        return needsRoads(live.day()) ? live.withPlacesOf(extended(live.day())) : live;
    }

    /** Only a day with a matrix has to ask for the times to new places. */
    private boolean needsRoads(Day known) {
        return !places.isEmpty() && !(known.travel() instanceof StraightLines);
    }

    private Day extended(Day known) {
        Set<String> ids = known.places().stream().map(Place::id).collect(toSet());
        return roads.withPlaces(
                known,
                places.stream().filter(place -> !ids.contains(place.id())).toList());
    }
}
