package rebus.io.sheets;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rebus.api.BadInputException;
import rebus.api.Fault;
import rebus.api.text.Spelling;
import rebus.api.text.TextFiles;
import rebus.io.cells.Typed;
import rebus.io.grid.CodePages;

/** Reads a mapping from its text, and writes the program's reading of some sheets as one. */
final class MappingFile {
    private static final int MOST_FAULTS = 1000;
    private static final Pattern COMMENT = Pattern.compile("\\s[#;]");

    private final Mapping lines = new Mapping();
    private final Map<String, Set<String>> comments = new LinkedHashMap<>();
    private String section = BookingColumns.KIND.name();

    static Mapping read(Upload file, @Nullable Charset encoding, Consumer<String> notes) {
        MappingFile mapping = new MappingFile();
        byte[] content = file.content();
        TextFiles.requireWithin(content.length, TextFiles.MEGABYTE);
        List<String> lines = CodePages.decode(content, encoding, guess -> notes.accept(file.name() + ": " + guess))
                .lines()
                .toList();
        List<Fault> faults = new ArrayList<>();
        for (int index = 0; index < lines.size() && faults.size() < MOST_FAULTS; index++) {
            try {
                mapping.read(lines.get(index).replace('\u00A0', ' ').strip());
            } catch (BadInputException refused) {
                faults.add(
                        Fault.at("line " + (index + 1), refused.faults().get(0).message()));
            }
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        return mapping.lines;
    }

    private void read(String whole) {
        if (whole.isEmpty() || whole.startsWith("#") || whole.startsWith(";")) {
            return;
        }
        int equals = whole.lastIndexOf('=');
        Matcher comment = COMMENT.matcher(whole);
        String line =
                comment.find(equals + 1) ? whole.substring(0, comment.start()).strip() : whole;
        if (line.startsWith("[") && line.endsWith("]")) {
            section = Typed.key(line);
            if (!Mapping.SECTIONS.contains(section)) {
                throw Typed.refusal(line, "is not a section" + Spelling.suggestion(section, Mapping.SECTIONS));
            }
        } else if (equals < 0) {
            throw Typed.refusal(line, "has no equals sign; write it like \"Kunde = name\"");
        } else {
            String name = line.substring(0, equals).strip();
            if (!lines.put(section, name, line.substring(equals + 1).strip().replaceAll("^[\"']|[\"']$", ""))) {
                throw Typed.refusal(name, "is mapped twice; keep one line");
            }
        }
    }

    /** The lines that are in force. */
    Mapping lines() {
        return lines;
    }

    /** Adds a line that has no force until its user takes the sign off. */
    void suggest(String section, String name, String value) {
        comments.computeIfAbsent(section, unused -> new LinkedHashSet<>()).add("# " + Mapping.line(name, value));
    }

    /** With the question above each line that is only a guess. */
    String text(List<Question> guessed) {
        Map<String, Question> bySubject = new LinkedHashMap<>();
        for (Question question : guessed) {
            Question.Answer guess = question.answers().get(0);
            bySubject.put(Mapping.subject(guess.section(), guess.name(), guess.value()), question);
        }
        StringBuilder text = new StringBuilder("""
                # How the sheets were read. Mend what is wrong, and give this file as --mapping.
                # A line that starts with # has no force.
                """);
        for (String name : Mapping.SECTIONS) {
            text.append("\n[").append(name).append("]\n");
            lines.entries().stream()
                    .filter(entry -> entry.section().equals(name))
                    .forEach(entry -> {
                        Question question = bySubject.get(Mapping.subject(name, entry.name(), entry.value()));
                        text.append(question == null ? "" : asComment(question))
                                .append(Mapping.line(entry.name(), entry.value()))
                                .append('\n');
                    });
            comments.getOrDefault(name, Set.of())
                    .forEach(line -> text.append(line).append('\n'));
        }
        return text.toString();
    }

    private static String asComment(Question question) {
        StringBuilder text = new StringBuilder("# CHECK, this is a guess: " + question.text() + ".\n");
        question.answers().stream()
                .skip(1)
                .forEach(answer -> text.append("#   Or \"" + answer.line() + "\" if " + answer.label() + ".\n"));
        return text.toString().replaceAll("\\R(?!#|\\z)", " ");
    }
}
