package rebus.io.export;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rebus.api.day.StopKind;
import rebus.api.text.Quantities;
import rebus.io.schedule.DayClock;
import rebus.io.schedule.Duty;
import rebus.io.schedule.Schedule;
import rebus.io.schedule.Visit;
import rebus.io.schedule.Words;

/** Each vehicle's stops in the order driven. All taxi hires share one sheet, which is the list to order them from. */
final class DriverSheets {
    private static final List<String> HEADINGS =
            List.of("Time", "Stop", "Trip", "Rider", "Phone", "Place", "Window", "Space", "Aboard", "Notes");

    private DriverSheets() {}

    static Table table(Schedule schedule) {
        List<List<Object>> rows = new ArrayList<>();
        for (Duty duty : schedule.duties()) {
            duty.visits()
                    .forEach(visit ->
                            rows.add(joined(List.of(duty.vehicle()), cells(visit, schedule.wall()), latLon(visit))));
        }
        Table planned = new Table(joined(List.of("Vehicle"), HEADINGS, List.of("Lat", "Lon")), rows);
        List<List<Object>> certainties = schedule.duties().stream()
                .flatMap(duty -> duty.visits().stream())
                .map(visit -> List.<Object>of(visit.certainty().word()))
                .toList();
        return schedule.hasBegun() ? planned.withColumns(List.of("Time is"), certainties) : planned;
    }

    /** Blank for the driver to fill in, until the stop is done. */
    private static String actualTime(Visit visit, DayClock wall) {
        return visit.isDone()
                ? wall.clock(visit.arrive()) + " " + visit.certainty().word()
                : "";
    }

    /** @param revision empty for a plan that has none */
    static PrintedWorkbook workbook(Schedule schedule, OptionalLong revision, boolean twelveHours) {
        DayClock wall = schedule.wall().twelveHours(twelveHours);
        PrintedWorkbook workbook = new PrintedWorkbook();
        String edition = Stream.concat(
                        schedule.day().date().map(Object::toString).stream(),
                        revision.stream().mapToObj(number -> "Revision " + number))
                .collect(Collectors.joining(" · "));
        List<List<Object>> hires = new ArrayList<>();
        for (Duty duty : schedule.duties()) {
            if (duty.isHire()) {
                duty.visits()
                        .forEach(visit -> hires.add(joined(List.of(duty.vehicle()), cells(visit, wall), List.of())));
            } else {
                List<List<Object>> rows = duty.visits().stream()
                        .map(visit -> joined(List.of(), cells(visit, wall), List.<Object>of(actualTime(visit, wall))))
                        .toList();
                workbook.addHandout(
                        duty.vehicle(),
                        subtitle(schedule, duty, edition),
                        new Table(joined(List.of(), HEADINGS, List.of("Actual time")), rows));
            }
        }
        if (!hires.isEmpty()) {
            workbook.addHandout("Taxis", edition, new Table(joined(List.of("Hire"), HEADINGS, List.of()), hires));
        }
        if (schedule.duties().isEmpty()) {
            workbook.addHandout("No routes", edition, new Table(HEADINGS, List.of()));
        }
        return workbook;
    }

    private static String subtitle(Schedule schedule, Duty duty, String edition) {
        Stream<String> driver = schedule.day().vehicles().stream()
                .filter(vehicle -> vehicle.id().equals(duty.vehicle()))
                .map(vehicle -> Words.attribute(vehicle.attributes(), "driver"));
        return Stream.concat(Stream.of(edition, Quantities.count(duty.trips(), "trip")), driver)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    private static List<Object> cells(Visit visit, DayClock wall) {
        boolean isPickup = visit.kind() == StopKind.PICKUP;
        boolean isBreak = visit.kind() == StopKind.BREAK;
        return List.of(
                wall.cell(visit.begin()),
                visit.action(),
                isBreak ? "" : visit.job(),
                Words.attribute(visit.request(), "name"),
                isPickup ? Words.attribute(visit.request(), "phone") : "",
                Words.place(visit.place()),
                wall.window(visit.window()),
                visit.request().map(request -> request.needs().toString()).orElse(""),
                visit.aboard().total(),
                isBreak ? "Until " + wall.clock(visit.depart()) : Words.attribute(visit.request(), "notes"));
    }

    private static List<Object> latLon(Visit visit) {
        return visit.place()
                .coordinates()
                .map(point -> List.<Object>of(point.lat(), point.lon()))
                .orElse(List.of("", ""));
    }

    private static <T> List<T> joined(List<T> before, List<T> middle, List<T> after) {
        return Stream.of(before, middle, after).flatMap(List::stream).toList();
    }
}
