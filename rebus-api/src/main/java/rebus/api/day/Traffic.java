package rebus.api.day;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rebus.api.BadInputException;

/**
 * How travel times change over a day. Before the first period they are the usual ones. It is immutable.
 *
 * <p>A drive covers, in each period, the share of the way that its time there allows (Ichoua, Gendreau and Potvin 2003),
 * so leaving later never means arriving sooner. With a factor of 2 from 08:00, a drive of 30 minutes that leaves at 07:50
 * arrives at 08:40.
 */
public final class Traffic {
    /** The usual times all day. */
    public static final Traffic NONE = new Traffic(List.of());

    private static final int MOST_PERIODS = 500;

    /** Seconds. A drive that ends with its period must not run into the next by floating point, as its way may be closed there. */
    private static final double TOLERANCE = 1e-8;

    private static final Pattern ENTRY =
            Pattern.compile("([\\d:.]{1,20})[\\s=]+(\\d{1,9}(?:\\.\\d{1,20})?|\\.\\d{1,20})");

    private final List<TrafficPeriod> periods;

    private Traffic(List<TrafficPeriod> periods) {
        this.periods = periods;
    }

    /**
     * From periods in order of time.
     *
     * @throws BadInputException if they are out of order, or more than 500
     */
    public static Traffic of(List<TrafficPeriod> periods) {
        FieldChecks checks = new FieldChecks();
        if (checks.count("", periods.size(), "periods", MOST_PERIODS)) {
            for (int index = 1; index < periods.size(); index++) {
                ClockTime before = periods.get(index - 1).from();
                ClockTime from = periods.get(index).from();
                checks.require(
                        from.compareTo(before) > 0,
                        "[" + index + "].from",
                        from + " is not after " + before
                                + "; list the periods in order, and go on from 24:00 after midnight");
            }
        }
        checks.throwIfAny();
        return periods.isEmpty() ? NONE : new Traffic(List.copyOf(periods));
    }

    /**
     * Reads a profile as settings give it: {@code 07:00 1.5, 09:00 1.1}, or {@code none}.
     *
     * @throws BadInputException if the text is neither
     */
    public static Traffic parse(String profile) {
        if (profile.strip().equals("none")) {
            return NONE;
        }
        List<TrafficPeriod> periods = new ArrayList<>();
        for (String entry : profile.strip()
                .lines()
                .flatMap(Pattern.compile("[,;]")::splitAsStream)
                .toList()) {
            Matcher parts = ENTRY.matcher(entry.strip());
            if (parts.matches()) {
                periods.add(TrafficPeriod.of(ClockTime.parse(parts.group(1)), Double.parseDouble(parts.group(2))));
            } else if (!entry.isBlank()) {
                throw new BadInputException(
                        "",
                        "\"" + entry.strip()
                                + "\" is not a time and a factor; write the profile like 07:00 1.5, 09:00 1.1");
            }
        }
        return of(periods);
    }

    /**
     * The text that {@link #parse} reads.
     *
     * @throws IllegalStateException if a period has a matrix
     */
    public String asProfile() {
        if (periods.stream().anyMatch(period -> period.matrix().isPresent())) {
            throw new IllegalStateException("A period with a matrix cannot be written as a profile");
        }
        return periods.isEmpty()
                ? "none"
                : periods.stream()
                        .map(period -> period.from().toString().replaceFirst(":00$", "") + " "
                                + BigDecimal.valueOf(period.factor())
                                        .stripTrailingZeros()
                                        .toPlainString())
                        .collect(Collectors.joining(", "));
    }

    /** Its periods, in order of time. */
    public List<TrafficPeriod> periods() {
        return periods;
    }

    /** Whether it has no period. */
    public boolean isEmpty() {
        return periods.isEmpty();
    }

    /**
     * The seconds that a drive takes if it leaves at a time, or {@link TravelTimes#NO_WAY}.
     *
     * @param usual the day's usual times, by the same indexes of places
     * @param speedFactor the vehicle's
     */
    public double secondsLeaving(TravelTimes usual, int from, int to, double speedFactor, ClockTime leaving) {
        double start = leaving.millis() / 1000.0;
        double spent = 0;
        double shareLeft = 1;
        for (int period = periodAt(leaving.millis()); ; period++) {
            double whole = seconds(period, usual, from, to) / speedFactor;
            double room = period + 1 < periods.size() ? begins(period + 1) - start - spent : Double.POSITIVE_INFINITY;
            if (shareLeft * whole <= room + TOLERANCE) {
                return spent + shareLeft * whole;
            }
            shareLeft = Math.max(Double.MIN_NORMAL, shareLeft - room / whole);
            spent += room;
        }
    }

    /** As {@link #secondsLeaving}, for the drive that leaves as late as it can to arrive by a time. */
    public double secondsArriving(TravelTimes usual, int from, int to, double speedFactor, ClockTime arriving) {
        double end = arriving.millis() / 1000.0;
        double spent = 0;
        double shareLeft = 1;
        for (int period = periodAt(arriving.millis()); ; period--) {
            double whole = seconds(period, usual, from, to) / speedFactor;
            double room = period >= 0 ? end - spent - begins(period) : Double.POSITIVE_INFINITY;
            if (shareLeft * whole <= room + TOLERANCE) {
                return spent + shareLeft * whole;
            }
            shareLeft = Math.max(Double.MIN_NORMAL, shareLeft - room / whole);
            spent += room;
        }
    }

    /**
     * The seconds of a request's direct drive at speed factor 1: the one that leaves at the desired time of its pickup,
     * or else arrives at that of its drop-off. A promise does not move it.
     */
    public double directSeconds(TravelTimes usual, int from, int to, Request request) {
        if (request.pickup().isEmpty() && request.dropoff().isPresent()) {
            return secondsArriving(
                    usual,
                    from,
                    to,
                    1,
                    request.desired().orElse(request.dropoff().get().closes()));
        }
        ClockTime leaving =
                request.desired().or(() -> request.pickup().map(Window::opens)).orElseGet(request::targetTime);
        return secondsLeaving(usual, from, to, 1, leaving);
    }

    /** The same for a day with more places at the end. In a period with a matrix, their drives take the usual time multiplied by its {@linkplain TrafficPeriod#meanFactor mean factor}. */
    public Traffic extended(int places, TravelTimes usual) {
        return new Traffic(periods.stream()
                .map(period -> period.matrix()
                        .map(matrix -> TrafficPeriod.of(
                                period.from(), matrix.extended(places, new Scaled(usual, period.meanFactor(usual)))))
                        .orElse(period))
                .toList());
    }

    private record Scaled(TravelTimes usual, double factor) implements TravelTimes {
        @Override
        public double seconds(int from, int to) {
            return factor * usual.seconds(from, to);
        }

        @Override
        public double metres(int from, int to) {
            return usual.metres(from, to);
        }
    }

    /** -1 before the first. */
    private int periodAt(long millis) {
        int period = periods.size() - 1;
        while (period >= 0 && periods.get(period).from().millis() > millis) {
            period--;
        }
        return period;
    }

    private double begins(int period) {
        return periods.get(period).from().millis() / 1000.0;
    }

    private double seconds(int period, TravelTimes usual, int from, int to) {
        return period < 0 ? usual.seconds(from, to) : periods.get(period).seconds(usual, from, to);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Traffic that && periods.equals(that.periods);
    }

    @Override
    public int hashCode() {
        return periods.hashCode();
    }

    @Override
    public String toString() {
        return "Traffic" + periods;
    }
}
