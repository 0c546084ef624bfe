package rebus.core.binding;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import rebus.api.BadInputException;
import rebus.api.Product;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.plan.Plan;
import rebus.api.plan.Route;
import rebus.api.plan.Stop;
import rebus.api.plugin.ExportContext;
import rebus.api.plugin.ExportFormat;
import rebus.api.plugin.Parameter;
import rebus.api.text.WallClock;
import rebus.core.settings.Configured;

/** One call of an export format. */
public final class ExportCall implements ExportContext {
    private final Configured<ExportFormat> format;
    private final Day day;
    private final Plan plan;
    private final Product product;
    private final Map<String, Request> requests = new HashMap<>();
    private final Map<String, Place> places = new HashMap<>();

    public ExportCall(Configured<ExportFormat> format, Day day, Plan plan, Product product) {
        this.format = format;
        this.day = day;
        this.plan = plan;
        this.product = product;
        day.requests().forEach(request -> requests.put(request.id(), request));
        day.places().forEach(place -> places.put(place.id(), place));
    }

    /** What the format writes. */
    public byte[] bytes() {
        plan.routes().forEach(ExportCall::requireTimed);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new Caller(format).run(() -> {
            try {
                format.plugin().write(this, out);
            } catch (IOException failure) {
                throw format.threw(failure);
            }
        });
        return out.toByteArray();
    }

    private static void requireTimed(Route route) {
        for (Stop stop : route.stops()) {
            if (Stream.of(stop.place(), stop.arrive(), stop.begin(), stop.depart())
                    .anyMatch(Optional::isEmpty)) {
                throw new BadInputException(
                        "route of " + route.vehicle(),
                        "a stop lacks its place or a time; check the plan, which fills them in");
            }
        }
    }

    @Override
    public Day day() {
        return day;
    }

    @Override
    public Plan plan() {
        return plan;
    }

    @Override
    public Product product() {
        return product;
    }

    @Override
    public Optional<Request> request(Stop stop) {
        return stop.job().map(requests::get);
    }

    @Override
    public Place place(Stop stop) {
        String id = stop.place().orElseThrow();
        Place known = places.get(id);
        return known != null ? known : Place.builder(id).build();
    }

    @Override
    public LocalTime wallClock(ClockTime time) {
        return WallClock.of(day)
                .map(clock -> clock.shown(time).toLocalTime())
                .orElseGet(() -> LocalTime.MIDNIGHT.plus(Duration.ofMillis(time.millis())));
    }

    @Override
    public <T> Optional<T> find(Parameter<T> parameter) {
        return format.values().find(parameter);
    }
}
