package rebus.examples;

import java.util.stream.LongStream;
import java.util.stream.Stream;
import rebus.api.day.ClockTime;
import rebus.api.day.Place;
import rebus.api.plugin.Constraint;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.RuleContext;
import rebus.api.plugin.TimedRoute;

/** A total for each door and five minutes. Places may give their {@code bays}. */
public final class ClinicDoor extends DeclaredPlugin implements Constraint {
    private record Slot(Place door, long number) {}

    public ClinicDoor() {
        super("clinic-door", "No more vehicles stand at a door than it has bays.");
    }

    @Override
    public void bind(RuleContext context) {
        context.<Slot>totalLimit(
                (route, amounts) -> slots(route).forEach(slot -> amounts.add(slot, 1)),
                slot -> slot.door.attributes().number("bays").orElseThrow(),
                slot -> "the vehicles at " + slot.door.id() + " from " + new ClockTime(300_000 * slot.number));
    }

    private static Stream<Slot> slots(TimedRoute route) {
        return route.stops().stream()
                .filter(stop -> stop.place().attributes().number("bays").isPresent())
                .flatMap(stop -> LongStream.rangeClosed(stop.beginMillis() / 300_000, stop.departMillis() / 300_000)
                        .mapToObj(number -> new Slot(stop.place(), number)))
                .distinct();
    }
}
