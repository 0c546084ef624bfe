package rebus.core;

import java.time.Duration;
import rebus.api.BadInputException;
import rebus.api.day.Day;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.Vehicle;
import rebus.core.binding.Binding;
import rebus.core.binding.ExtraTimes;
import rebus.core.binding.Probe;
import rebus.core.problem.Situation;
import rebus.core.settings.Configuration;

/** The time that constraints add to what a day states, such as that of a slow lift. It is safe for threads. */
public final class AddedTimes {
    private final ExtraTimes extras;

    private AddedTimes(ExtraTimes extras) {
        this.extras = extras;
    }

    /**
     * Binds the plugins to a day that has its travel times.
     *
     * @throws BadInputException if the settings do not fit the plugins
     */
    public static AddedTimes of(Plugins plugins, Settings settings, Day day) {
        Configuration configuration = Configuration.resolve(plugins, settings);
        return new AddedTimes(
                new Binding(configuration, day, Situation.ahead(day).places(), Probe.NONE)
                        .rules()
                        .extraTimes());
    }

    /** What is added to a request's boarding, at its pickup, or to its alighting, at its drop-off. */
    public Duration atStop(Vehicle vehicle, Request request, StopKind stop) {
        return Duration.ofMillis(extras.handlingsOf(vehicle).stream()
                .filter(extra -> extra.stop() == stop)
                .mapToLong(extra -> extra.millis().applyAsLong(request))
                .sum());
    }

    /** What is added to the {@linkplain Place#setup() setup} of a place. */
    public Duration atPlace(Place place) {
        return Duration.ofMillis(extras.setupAt(place));
    }
}
