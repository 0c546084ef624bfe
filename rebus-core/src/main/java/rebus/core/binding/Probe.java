package rebus.core.binding;

import java.util.function.ToDoubleFunction;

/** Watches calls into plugins. It wraps each function once, when bound, so that a run without a probe pays nothing. */
public interface Probe {
    /** Watches nothing. */
    Probe NONE = new Probe() {
        @Override
        public <T> ToDoubleFunction<T> around(Caller plugin, String shape, ToDoubleFunction<T> function) {
            return function;
        }
    };

    /** The function to call in place of this one. A rule's function gives 1 to allow and 0 to refuse. */
    <T> ToDoubleFunction<T> around(Caller plugin, String shape, ToDoubleFunction<T> function);

    /** This probe, inside the other. */
    default Probe within(Probe outer) {
        Probe inner = this;
        return new Probe() {
            @Override
            public <T> ToDoubleFunction<T> around(Caller plugin, String shape, ToDoubleFunction<T> function) {
                return outer.around(plugin, shape, inner.around(plugin, shape, function));
            }
        };
    }
}
