package rebus.server.monitoring;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.Multimap;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import rebus.core.LoadedPlugin;
import rebus.core.PluginKind;
import rebus.core.Plugins;

/** Tells from a thread's stack which plugin it is in. It keeps only names, so it holds on to no class loader. */
final class PluginFrames {
    private static final List<String> SHARED_LOADERS = List.of(
            "app", "platform", String.valueOf(Plugins.class.getClassLoader().getName()));

    private final Multimap<String, String> byClass = HashMultimap.create();
    private final Multimap<String, String> byPackage = HashMultimap.create();
    private final Multimap<String, String> byLoader = HashMultimap.create();
    private final Set<String> travelSources = new HashSet<>();

    /**
     * One call into a plugin.
     *
     * @param plugin its name and jar
     * @param callers the frames that led to it
     */
    record PluginCall(String plugin, List<StackTraceElement> callers) {}

    synchronized boolean isTravelSource(PluginCall call) {
        return travelSources.stream().anyMatch(call.plugin()::contains);
    }

    synchronized void learn(Plugins plugins) {
        for (LoadedPlugin plugin : plugins.list()) {
            if (plugin.kind() == PluginKind.TRAVEL_SOURCE) {
                travelSources.add(plugin.toString());
            }
            Class<?> type = plugin.plugin().getClass();
            byClass.put(type.getName(), plugin.toString());
            byPackage.put(type.getPackageName(), plugin.toString());
            Optional.ofNullable(type.getClassLoader())
                    .map(ClassLoader::getName)
                    .ifPresent(loader -> byLoader.put(loader, plugin.toString()));
        }
    }

    /** A plugin's own class says most. A helper of it is known by its jar's loader, or on the class path by its package. */
    synchronized Optional<PluginCall> callIn(StackTraceElement[] stack) {
        return outermost(stack, this::ofClass)
                .or(() -> outermost(stack, this::ofLoader))
                .or(() -> outermost(stack, this::ofPackage));
    }

    private static Optional<PluginCall> outermost(
            StackTraceElement[] stack, Function<StackTraceElement, Collection<String>> plugins) {
        for (int depth = stack.length - 1; depth >= 0; depth--) {
            Collection<String> names = plugins.apply(stack[depth]);
            if (!names.isEmpty()) {
                List<StackTraceElement> callers = Arrays.asList(stack).subList(depth + 1, stack.length);
                return Optional.of(new PluginCall(String.join(" or ", new TreeSet<>(names)), callers));
            }
        }
        return Optional.empty();
    }

    private Collection<String> ofClass(StackTraceElement frame) {
        String name = frame.getClassName();
        while (!byClass.containsKey(name) && name.contains("$")) {
            name = name.substring(0, name.lastIndexOf('$'));
        }
        return byClass.get(name);
    }

    private Collection<String> ofLoader(StackTraceElement frame) {
        String loader = frame.getClassLoaderName();
        if (loader == null || SHARED_LOADERS.contains(loader)) {
            return List.of();
        }
        // A jar that hangs while it is being loaded has no names yet.
        return byLoader.containsKey(loader)
                ? byLoader.get(loader)
                : List.of(frame.getClassName() + " (" + loader + ")");
    }

    private Collection<String> ofPackage(StackTraceElement frame) {
        String name = frame.getClassName();
        return byPackage.get(name.substring(0, Math.max(0, name.lastIndexOf('.'))));
    }
}
