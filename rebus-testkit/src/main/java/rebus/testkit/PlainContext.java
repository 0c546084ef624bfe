package rebus.testkit;

import java.time.Duration;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import rebus.api.day.Day;
import rebus.api.day.Request;
import rebus.api.day.TravelTimes;
import rebus.api.plugin.DifficultyContext;
import rebus.api.plugin.Parameter;
import rebus.api.plugin.ParameterValues;

/** A day and parameters, with nothing of the engine behind them. */
class PlainContext implements DifficultyContext {
    private final Day day;
    private final ParameterValues values;
    private final TravelTimes times;

    PlainContext(Day day, ParameterValues values) {
        this.day = day;
        this.values = values;
        this.times = day.travel().between(day.places());
    }

    @Override
    public Day day() {
        return day;
    }

    @Override
    public <T> Optional<T> find(Parameter<T> parameter) {
        return values.find(parameter);
    }

    @Override
    public Optional<Duration> directRide(Request request) {
        double seconds = day.traffic()
                .directSeconds(
                        times,
                        day.places().indexOf(request.from()),
                        day.places().indexOf(request.to()),
                        request);
        Duration setup = request.from().equals(request.to())
                ? Duration.ZERO
                : request.to().setup();
        return Double.isFinite(seconds) ? Optional.of(setup.plusMillis(Math.round(seconds * 1000))) : Optional.empty();
    }

    @Override
    public Optional<Duration> longestRide(Request request) {
        Optional<Duration> byExcess =
                request.maxExcessRide().flatMap(excess -> directRide(request).map(excess::plus));
        return Stream.concat(request.maxRide().stream(), byExcess.stream()).min(Comparator.naturalOrder());
    }
}
