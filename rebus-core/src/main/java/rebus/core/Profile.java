package rebus.core;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.ToDoubleFunction;
import rebus.core.binding.Caller;
import rebus.core.binding.Probe;

/** Counts the calls and the time spent in each plugin, for the runs that are {@linkplain Search#profile given} it. Timing slows a run. */
public final class Profile {
    private final Map<List<String>, Entry> entries = new ConcurrentHashMap<>();

    /** With nothing counted yet. */
    public Profile() {}

    /** One entry for each shape of each plugin, the slowest first. */
    public List<Entry> entries() {
        return entries.values().stream()
                .sorted(Comparator.comparing(Entry::time).reversed())
                .toList();
    }

    Probe probe() {
        return new Probe() {
            @Override
            public <T> ToDoubleFunction<T> around(Caller plugin, String shape, ToDoubleFunction<T> function) {
                Entry entry =
                        entries.computeIfAbsent(List.of(plugin.name(), shape), key -> new Entry(plugin.name(), shape));
                return subject -> {
                    long began = System.nanoTime();
                    double result = function.applyAsDouble(subject);
                    entry.nanos.add(System.nanoTime() - began);
                    entry.calls.increment();
                    return result;
                };
            }
        };
    }

    /** The calls of one shape of one plugin. */
    public static final class Entry {
        private final String plugin;
        private final String shape;
        private final LongAdder calls = new LongAdder();
        private final LongAdder nanos = new LongAdder();

        private Entry(String plugin, String shape) {
            this.plugin = plugin;
            this.shape = shape;
        }

        /** The plugin's name. */
        public String plugin() {
            return plugin;
        }

        /** The shape in words, such as "leg cost". */
        public String shape() {
            return shape;
        }

        /** How often it was called. */
        public long calls() {
            return calls.sum();
        }

        /** The time in those calls, over all threads, with that of reading the clock. */
        public Duration time() {
            return Duration.ofNanos(nanos.sum());
        }
    }
}
