package rebus.core.binding;

import com.google.common.collect.MapMaker;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import rebus.api.day.Request;

/**
 * What plugins have said about requests, kept from one {@link Binding} to the next. So a command on a live day asks them only
 * about the requests that it adds or changes. It holds for one configuration and one set of travel times. Threads can share it.
 */
public final class Answers {
    /** Remembers nothing. */
    public static final Answers NONE = new Answers();

    private final Map<Object, Map<Request, Object>> byQuestion = new ConcurrentHashMap<>();

    /** @param isOfTheDay whether the answer may depend on the rest of the day, and so may change with the next booking */
    @SuppressWarnings("unchecked") // A question has answers of one type.
    <T> Function<Request, T> remembering(Object question, BooleanSupplier isOfTheDay, Function<Request, T> ask) {
        if (this == NONE) {
            return ask;
        }
        // Weak keys go by identity, and leave with their request.
        Map<Request, T> known = (Map<Request, T>) byQuestion.computeIfAbsent(
                question, unseen -> new MapMaker().weakKeys().makeMap());
        return request -> {
            T answer = known.get(request);
            if (answer == null) {
                answer = ask.apply(request);
                if (!isOfTheDay.getAsBoolean()) {
                    known.put(request, answer);
                }
            }
            return answer;
        };
    }
}
