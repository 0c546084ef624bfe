package rebus.cli.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rebus.api.BadInputException;
import rebus.api.plan.Plan;
import rebus.api.plan.Reason;
import rebus.cli.terminal.Terminal;
import rebus.core.Exporter;
import rebus.io.PlanFile;
import rebus.io.Report;
import rebus.io.output.AtomicFile;

/** The files that a plan is written to. */
final class OutputOptions {
    private final Invocation invocation;

    @Option(names = "--out", paramLabel = "PLAN.json", description = "Write the plan here; - is standard output.")
    @Nullable
    Path out;

    @Option(names = "--report", paramLabel = "R.html", description = "Write a page with timelines, maps and costs.")
    @Nullable
    Path report;

    @Mixin
    ExportOptions exports;

    private Collection<ExportOptions.Target> exported = List.of();

    OutputOptions(Invocation invocation) {
        this.invocation = invocation;
    }

    /** Finds out before any work whether the files can be written, without harm to the input or to each other. */
    void requireWritable(DayOptions input, Path... others) {
        exported = exports.wanted(() -> Exporter.all(input.settings.plugins(), input.settings.settings()), Path.of(""))
                .values();
        requireWritable(Stream.concat(files().stream(), Stream.of(others)).toList(), input.files());
    }

    static void requireWritable(List<Path> outputs, List<Path> inputs) {
        List<Path> taken = new ArrayList<>(inputs);
        for (Path file : outputs) {
            AtomicFile.requireWritable(file);
            if (taken.stream().anyMatch(other -> isSameFile(file, other))) {
                throw new BadInputException(
                        file.toString(), "this command already reads or writes that file; name another");
            }
            taken.add(file);
        }
    }

    /** Where the summary goes: to standard error, if a file takes standard output. */
    Terminal terminal() {
        Terminal terminal = invocation.terminal();
        return files().stream().anyMatch(AtomicFile::isStandardOutput) ? terminal.aside() : terminal;
    }

    /** Writes the plan first, so that it is kept even if its report fails. */
    void write(Plan plan, OpenDay open, Path input) {
        write(plan, List.of(), open, input);
    }

    /** The same for a plan that was checked, whose report lists the rules that it breaks. */
    void write(Plan plan, List<Reason> broken, OpenDay open, Path input) {
        if (out != null) {
            PlanFile.write(plan, out);
        }
        if (report != null) {
            Report.of(open.day, plan)
                    .title("Plan for " + input.getFileName())
                    .roads(open.roads)
                    .broken(broken)
                    .product(invocation.product())
                    .write(report);
        }
        ExportOptions.write(exported, plan, open);
    }

    /** Those that were asked for, once they have been found writable. */
    List<Path> files() {
        return Stream.concat(
                        Stream.of(out, report).filter(Objects::nonNull),
                        exported.stream().map(ExportOptions.Target::file))
                .toList();
    }

    void sayWritten() {
        if (!files().isEmpty()) {
            List<String> names = files().stream().map(Path::toString).toList();
            terminal().say("Wrote " + String.join(" and ", names) + ".");
        }
    }

    private static boolean isSameFile(Path one, Path other) {
        if (Files.exists(one) && !Files.isRegularFile(one)) {
            return false;
        }
        try {
            return Files.isSameFile(
                    one.toAbsolutePath().normalize(), other.toAbsolutePath().normalize());
        } catch (IOException absent) {
            return false;
        }
    }
}
