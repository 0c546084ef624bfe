package rebus.testkit;

import java.util.function.Function;

/** One call of one of a plugin's functions. The answer to a cost is a {@code Double}. */
record Question(Sample sample, String shape, String about, Function<Views, Object> call) {
    Object ask() {
        return ask(() -> {});
    }

    /** Runs something each time that the plugin reads a leg, stop or route. */
    Object ask(Runnable onUse) {
        Views views = new Views(onUse);
        try {
            return sample.call(toString(), () -> call.apply(views));
        } finally {
            views.end();
        }
    }

    void requireSame(Object expected, Object actual, String circumstance) {
        if (!expected.equals(actual)) {
            throw sample.failure(
                    "gave " + expected + " and then " + actual + " for " + this + " " + circumstance, null);
        }
    }

    @Override
    public String toString() {
        return "its " + shape + " of " + about;
    }
}
