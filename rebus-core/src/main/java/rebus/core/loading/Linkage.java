package rebus.core.loading;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodType;
import java.net.URL;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds out now what the JVM would find out in the middle of a day: that a plugin calls something that is not there.
 * It follows the classes of the plugin's own package only, since libraries often have optional parts.
 */
final class Linkage {
    private final ClassLoader loader;
    private final Set<String> reached = new HashSet<>();
    private final Set<String> sound = new HashSet<>();

    Linkage(ClassLoader loader) {
        this.loader = loader;
    }

    /** Whether the class is a provider that was checked, or is used by one. */
    boolean hasReached(String className) {
        return reached.contains(className);
    }

    void check(String provider) throws IOException, ClassNotFoundException {
        Deque<String> waiting = new ArrayDeque<>(List.of(provider));
        while (!waiting.isEmpty()) {
            String className = waiting.remove();
            if (sound.contains(className)) {
                continue;
            }
            ClassFile file = read(className);
            reached.add(className);
            for (ClassFile.Member member : file.members()) {
                requirePresent(member);
            }
            sound.add(className);
            file.classes().stream().filter(used -> isOwn(used, provider)).forEach(waiting::add);
        }
    }

    private static boolean isOwn(String used, String provider) {
        String own = ClassFile.packageOf(provider);
        return own.isEmpty() ? !used.contains(".") : used.startsWith(own + ".") && !PluginParent.isOfTheApi(used);
    }

    private ClassFile read(String className) throws IOException {
        URL file = loader.getResource(ClassFile.resourceOf(className));
        if (file == null) {
            return new ClassFile(List.of(), List.of());
        }
        try (InputStream in = Resources.open(file)) {
            return ClassFile.read(in);
        }
    }

    private void requirePresent(ClassFile.Member member) throws ClassNotFoundException {
        Class<?> owner = Class.forName(member.owner(), false, loader);
        if (PluginParent.isOfTheApi(member.owner()) && !offers(owner, member) && !offers(Object.class, member)) {
            throw new LoadingFault(Failures.lacks(member.owner() + "." + member.name()));
        }
    }

    private static boolean offers(Class<?> owner, ClassFile.Member member) {
        Stream<String> fields = Arrays.stream(owner.getFields())
                .map(field -> field.getName() + field.getType().descriptorString());
        Stream<String> methods = Arrays.stream(owner.getMethods())
                .map(method -> method.getName() + descriptor(method.getReturnType(), method.getParameterTypes()));
        Stream<String> constructors = Arrays.stream(owner.getDeclaredConstructors())
                .map(constructor -> "<init>" + descriptor(void.class, constructor.getParameterTypes()));
        return Stream.concat(fields, Stream.concat(methods, constructors))
                .anyMatch((member.name() + member.descriptor())::equals);
    }

    private static String descriptor(Class<?> result, Class<?>[] parameters) {
        return MethodType.methodType(result, parameters).descriptorString();
    }
}
