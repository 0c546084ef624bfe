package rebus.core.binding;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import rebus.api.day.Load;
import rebus.api.plugin.Leg;
import rebus.api.plugin.TimedRoute;
import rebus.api.plugin.TimedStop;

/** The probe of a paranoid run: it remembers what each plugin answered, and stops the run when one breaks a promise. */
public final class Witness implements Probe {
    private static final int MOST_REMEMBERED = 50_000;

    @Override
    public <T> ToDoubleFunction<T> around(Caller plugin, String shape, ToDoubleFunction<T> function) {
        Map<Object, Double> answers = new ConcurrentHashMap<>();
        return subject -> {
            double answer = function.applyAsDouble(subject);
            if (answers.size() > MOST_REMEMBERED) {
                answers.clear();
            }
            Double earlier = answers.putIfAbsent(fingerprint(subject), answer);
            if (earlier != null && Double.compare(earlier, answer) != 0) {
                throw plugin.breach("gave two answers from its " + shape + " for " + subject
                        + ", but the same question must get the same answer");
            }
            if (earlier == null && answer > 0 && subject instanceof Loading loading) {
                checkLighterLoads(plugin, loading, function);
            }
            if (earlier == null && subject instanceof Total.Sum sum) {
                checkSmallerTotal(plugin, sum, answer, function);
            }
            return answer;
        };
    }

    @SuppressWarnings("unchecked") // The subject was a Loading, so T is.
    private static <T> void checkLighterLoads(Caller plugin, Loading fitting, ToDoubleFunction<T> verdict) {
        for (String kind : fitting.load().kinds()) {
            Loading lighter = new Loading(fitting.vehicle(), fitting.load().minus(Load.of(kind, 1)));
            if (!lighter.load().equals(Load.EMPTY) && verdict.applyAsDouble((T) lighter) == 0) {
                throw plugin.breach(
                        "allows " + fitting + " but refuses " + lighter + ", though less load must never fit worse");
            }
        }
    }

    @SuppressWarnings("unchecked") // The subject was a Sum, so T is.
    private static <T> void checkSmallerTotal(Caller plugin, Total.Sum sum, double cost, ToDoubleFunction<T> function) {
        Total.Sum half = new Total.Sum(sum.key(), sum.amount() / 2);
        if (function.applyAsDouble((T) half) > cost) {
            throw plugin.breach("charges more for " + half + " than for " + sum.amount()
                    + ", though the cost must never fall as a total grows");
        }
    }

    /** All that a plugin can read of the subject, as a value that outlives the view. */
    private static Object fingerprint(Object subject) {
        if (subject instanceof Leg leg) {
            return List.of(leg.from().id(), leg.to().id(), leg.minutes(), leg.km());
        }
        if (subject instanceof TimedStop stop) {
            return List.of(
                    stop.vehicle().id(),
                    stop.kind(),
                    stop.request(),
                    stop.place().id(),
                    stop.arriveMillis(),
                    stop.beginMillis(),
                    stop.departMillis(),
                    stop.requestsOnArrival(),
                    stop.load());
        }
        if (subject instanceof TimedRoute route) {
            return route.stops().stream().map(Witness::fingerprint).toList();
        }
        if (subject instanceof Total.Question question) {
            return fingerprint(question.route);
        }
        if (subject instanceof LinkQuestion question) {
            return question.request();
        }
        if (subject instanceof PriceQuestion<?> question) {
            return question.subject();
        }
        return subject instanceof LimitQuestion question ? question.request() : subject;
    }
}
