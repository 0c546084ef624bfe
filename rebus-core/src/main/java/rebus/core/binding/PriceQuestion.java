package rebus.core.binding;

import java.time.Duration;
import java.util.List;
import java.util.function.BiConsumer;
import rebus.api.day.ClockTime;
import rebus.api.day.Request;
import rebus.api.day.Vehicle;
import rebus.api.plugin.ClockPrice;
import rebus.api.plugin.DurationPrice;
import rebus.api.plugin.RequestPrices;
import rebus.api.plugin.RoutePrices;
import rebus.core.binding.Hinge.Subject;

/** Asks one term for its prices on one request or vehicle, and adds them to a list. */
record PriceQuestion<T>(int term, double weight, T subject, List<Hinge> answers) implements RequestPrices, RoutePrices {
    private static final double MINUTE = 60_000;

    /** Far above any real rate, yet no sum of squares at this rate overflows. */
    private static final double LARGEST_RATE = 1e180;

    /** Nothing lasts this long, so a price from here on is never paid. */
    private static final Duration LONGEST = Duration.ofMillis(Integer.MAX_VALUE - 1);

    /** Returns a digest of the answers, by which a probe can tell whether they are the same each time. */
    double putTo(BiConsumer<T, ? super PriceQuestion<T>> prices) {
        int before = answers.size();
        prices.accept(subject, this);
        int digest = 0;
        for (Hinge hinge : answers.subList(before, answers.size())) {
            digest += hinge.hashCode();
        }
        return digest;
    }

    @Override
    public ClockPrice pickup() {
        return new Price(this, Subject.PICKUP);
    }

    @Override
    public ClockPrice dropoff() {
        return new Price(this, Subject.DROPOFF);
    }

    @Override
    public DurationPrice ride() {
        return new Price(this, Subject.RIDE);
    }

    @Override
    public DurationPrice length() {
        return new Price(this, Subject.LENGTH);
    }

    @Override
    public DurationPrice waitEmpty() {
        return new Price(this, Subject.WAIT_EMPTY);
    }

    @Override
    public DurationPrice waitAboard() {
        return new Price(this, Subject.WAIT_ABOARD);
    }

    @Override
    public DurationPrice handling() {
        return new Price(this, Subject.HANDLING);
    }

    @Override
    public DurationPrice breaks() {
        return new Price(this, Subject.BREAK);
    }

    @Override
    public String toString() {
        return subject instanceof Request request ? request.id() : ((Vehicle) subject).id();
    }

    private record Price(PriceQuestion<?> question, Subject priced) implements ClockPrice, DurationPrice {
        @Override
        public ClockPrice before(ClockTime time, double perMinute) {
            return add(time.millis(), -1, perMinute, false);
        }

        @Override
        public ClockPrice after(ClockTime time, double perMinute) {
            return add(time.millis(), 1, perMinute, false);
        }

        @Override
        public ClockPrice squaredBefore(ClockTime time, double rate) {
            return add(time.millis(), -1, rate, true);
        }

        @Override
        public ClockPrice squaredAfter(ClockTime time, double rate) {
            return add(time.millis(), 1, rate, true);
        }

        @Override
        public DurationPrice beyond(Duration length, double perMinute) {
            return add(millis(length), 1, perMinute, false);
        }

        @Override
        public DurationPrice squaredBeyond(Duration length, double rate) {
            return add(millis(length), 1, rate, true);
        }

        private long millis(Duration length) {
            if (length.isNegative()) {
                throw new IllegalArgumentException(
                        "a price for " + question + " cannot start at a length of " + length);
            }
            return (length.compareTo(LONGEST) < 0 ? length : LONGEST).toMillis();
        }

        private Price add(long point, int side, double rate, boolean squared) {
            if (!(rate >= 0 && rate <= LARGEST_RATE)) {
                throw new IllegalArgumentException(
                        "a rate must be finite and not negative, but is " + rate + " for " + question);
            }
            double weighted = question.weight * rate / MINUTE;
            if (rate > 0) {
                question.answers.add(new Hinge(
                        question.term,
                        priced,
                        (int) point,
                        side,
                        squared ? 0 : weighted,
                        squared ? weighted / MINUTE : 0));
            }
            return this;
        }
    }
}
