package rebus.fuzz;

import java.time.Duration;
import java.time.ZoneId;
import java.util.Optional;
import rebus.api.day.ClockTime;
import rebus.api.text.Durations;
import rebus.api.text.TextFiles;
import rebus.io.cells.Heading;
import rebus.io.cells.Status;
import rebus.io.cells.Typed;
import rebus.io.cells.TypedDate;
import rebus.io.cells.TypedTime;
import rebus.io.cells.Weekdays;

/** Text in any encoding, as a time, a duration, a date or a number. */
public final class TypedText {
    private static final Optional<ZoneId> ZONE = Optional.of(ZoneId.of("Europe/Copenhagen"));

    private TypedText() {}

    public static void fuzzerTestOneInput(byte[] content) {
        Refusable.read(() -> TextFiles.decode(content)).ifPresent(TypedText::read);
    }

    private static void read(String text) {
        Refusable.read(() -> ClockTime.parse(text))
                .ifPresent(time ->
                        RoundTrip.require(ClockTime.parse(time.toString()).equals(time), "the time changed"));
        Refusable.read(() -> Durations.parse(text))
                .ifPresent(duration -> RoundTrip.require(
                        Durations.parse(Durations.format(duration)).equals(duration), "the duration changed"));
        Refusable.read(() -> TypedTime.of(text, false, ZONE));
        Refusable.read(() -> TypedTime.of(text, true, Optional.empty()));
        Refusable.read(() -> TypedTime.ends(text));
        Refusable.read(() -> TypedDate.of(text));
        Refusable.read(() -> Status.ofTrip(text));
        Refusable.read(() -> Weekdays.of(text));
        Refusable.read(() -> Heading.of(text).looseSpellings());
        Refusable.read(() -> Typed.money(text));
        Refusable.read(() -> Typed.count(text));
        Refusable.read(() -> Typed.degrees(text));
        Refusable.read(() -> Typed.duration(text, Duration.ofMinutes(1)));
    }
}
