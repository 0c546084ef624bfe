package rebus.examples;

import java.util.stream.LongStream;
import java.util.stream.Stream;
import rebus.api.day.ClockTime;
import rebus.api.day.Place;
import rebus.api.plugin.Constraint;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.RuleContext;
import rebus.api.plugin.TimedStop;

/** A total for each door and five minutes. Places may give their {@code bays}. */
public final class ClinicDoor extends DeclaredPlugin implements Constraint {
    private static final long SLOT = 300_000;

    private record Slot(Place door, long number) {}

    public ClinicDoor() {
        super("clinic-door", "No more vehicles stand at a door than it has bays.");
    }

    @Override
    public void bind(RuleContext context) {
        context.<Slot>totalLimit(
                (route, amounts) -> route.stops().stream()
                        .flatMap(ClinicDoor::slots)
                        .distinct()
                        .forEach(slot -> amounts.add(slot, 1)),
                slot -> slot.door.attributes().number("bays").orElseThrow(),
                slot -> "the vehicles at " + slot.door.id() + " from " + new ClockTime(slot.number * SLOT));
    }

    private static Stream<Slot> slots(TimedStop stop) {
        return stop.request().isEmpty()
                        || stop.place().attributes().number("bays").isEmpty()
                ? Stream.empty()
                : LongStream.rangeClosed(stop.beginMillis() / SLOT, stop.departMillis() / SLOT)
                        .mapToObj(number -> new Slot(stop.place(), number));
    }
}
