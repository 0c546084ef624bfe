package rebus.bench.peers;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import rebus.api.BadInputException;

/**
 * A solver with nothing pluggable, for Cordeau files, given as one Java source file. Its {@code main} takes a file, seconds
 * and a seed, and prints JSON with {@code routes} and {@code iterations}. It runs in this JVM, so that it can be warm, and
 * in a class loader of its own, as it may keep its state in static fields.
 */
final class YardstickSolver implements Solver {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final ThreadLocal<ByteArrayOutputStream> PRINTED = new ThreadLocal<>();

    static {
        // Standard output belongs to the process, but two yardsticks may run side by side.
        PrintStream console = System.out;
        OutputStream byThread = new OutputStream() {
            @Override
            public void write(int data) throws IOException {
                write(new byte[] {(byte) data}, 0, 1);
            }

            @Override
            public void write(byte[] data, int offset, int length) throws IOException {
                OutputStream printed = PRINTED.get();
                (printed == null ? console : printed).write(data, offset, length);
            }
        };
        System.setOut(new PrintStream(byThread, true, StandardCharsets.UTF_8));
    }

    private final Method main;

    YardstickSolver(Path source) throws IOException {
        Path classes = Files.createTempDirectory("rebus-yardstick");
        classes.toFile().deleteOnExit();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-d", classes.toString(), source.toString());
        try (Stream<Path> compiled = Files.list(classes)) {
            compiled.forEach(file -> file.toFile().deleteOnExit());
        }
        if (status != 0) {
            throw new BadInputException(source.toString(), "the yardstick does not compile");
        }
        String name = source.getFileName().toString().replaceFirst("\\.java$", "");
        try {
            main = new URLClassLoader(new URL[] {classes.toUri().toURL()}, ClassLoader.getPlatformClassLoader())
                    .loadClass(name)
                    .getMethod("main", String[].class);
        } catch (ReflectiveOperationException e) {
            throw new BadInputException(source.toString(), "there is no public class " + name + " with a main method");
        }
    }

    @Override
    public boolean handles(Instance instance) {
        return !instance.fleetFirst();
    }

    @Override
    public Solution solve(Instance instance, Budget budget) throws IOException {
        String[] arguments = {
            instance.file().toString(), String.valueOf(budget.time().toNanos() / 1e9), String.valueOf(budget.seed())
        };
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        Recorder recorder = new Recorder(instance);
        PRINTED.set(printed);
        try {
            main.invoke(null, (Object) arguments);
        } catch (ReflectiveOperationException e) {
            throw new IOException("The yardstick failed on " + instance.file(), e);
        } finally {
            PRINTED.remove();
        }
        JsonNode answer = JSON.readTree(printed.toByteArray());
        recorder.offer(JSON.convertValue(answer.required("routes"), new TypeReference<List<List<Integer>>>() {}));
        return recorder.finish(OptionalLong.of(answer.required("iterations").asLong()));
    }
}
