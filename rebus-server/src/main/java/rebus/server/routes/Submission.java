package rebus.server.routes;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import rebus.api.day.Place;
import rebus.api.day.StraightLines;
import rebus.core.Roads;
import rebus.core.live.LiveDay;
import rebus.server.days.Change;
import rebus.server.days.Command;
import rebus.server.days.LoadedDay;

/**
 * A request, vehicle or break that was sent to a day. It has been read before its turn, so that a slow or faulty sender holds
 * up no other command.
 *
 * @param places those that it spells out, and that the day did not have then
 */
record Submission<T>(LoadedDay day, T piece, List<Place> places, Roads roads) {
    /** Hands it to a command, and returns when the outcome is durable. */
    Change apply(Command command, BiFunction<LiveDay, T, LiveDay> effect) {
        return day.apply(command, live -> effect.apply(withItsPlaces(live), piece));
    }

    /** Only a day with a matrix has to ask for the times to new places. Another command may have brought some since. */
    LiveDay withItsPlaces(LiveDay live) {
        if (places.isEmpty() || live.day().travel() instanceof StraightLines) {
            return live;
        }
        Set<String> known = live.day().places().stream().map(Place::id).collect(toSet());
        List<Place> unknown =
                places.stream().filter(place -> !known.contains(place.id())).toList();
        return live.withPlacesOf(roads.withPlaces(live.day(), unknown));
    }
}
