package rebus.io.sheets;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import rebus.api.BadInputException;
import rebus.api.Fault;
import rebus.api.day.Day;

/**
 * One import. When a reading raises questions, their guesses are added to the mapping and the sheets are read again. So
 * all questions come at once, and accepting the guesses gives the same day as writing them down would.
 */
final class ImportRun {
    private static final int MOST_READINGS = 20;
    private static final int MOST_QUESTIONS_TOLD = 50;

    private final SheetImport options;
    private final Mapping mapping = new Mapping();
    private final Map<String, Question> guessed = new LinkedHashMap<>();

    ImportRun(SheetImport options) {
        this.options = options;
    }

    Imported run() {
        ImportSettings.check(options.settings);
        Stream.of(options.mapping, options.answers).filter(Objects::nonNull).forEach(this::addMapping);
        SheetFinder finder = new SheetFinder(mapping, options.encoding);
        DayAssembly assembly;
        int readings = 0;
        do {
            assembly = new DayAssembly(options, mapping, finder);
            assembly.read();
        } while (++readings < MOST_READINGS && guess(assembly.findings()));
        return finish(assembly);
    }

    private void addMapping(Upload file) {
        try {
            mapping.putAll(MappingFile.read(file, options.encoding, options.noteListener));
        } catch (BadInputException refused) {
            throw refused.in(file.name());
        }
    }

    /** Whether there was anything new to guess. A bad row stays bad unless guesses are accepted. */
    private boolean guess(Findings findings) {
        int before = guessed.size();
        for (Question question : findings.questions()) {
            if (question.hasGuess()
                    && (options.acceptGuesses || findings.stops(question))
                    && guessed.putIfAbsent(question.id(), question) == null) {
                Question.Answer guess = question.answers().get(0);
                mapping.put(guess.section(), guess.name(), guess.value());
            }
        }
        return guessed.size() > before;
    }

    private Imported finish(DayAssembly assembly) {
        Findings findings = assembly.findings();
        List<Question> open = new ArrayList<>(options.acceptGuesses ? List.of() : guessed.values());
        findings.questions().stream().filter(findings::stops).forEach(open::add);
        if (options.acceptGuesses) {
            guessed.values()
                    .forEach(question -> findings.warn(
                            question.source(),
                            question.place() + ": " + question.text() + ". Guessed: "
                                    + question.answers().get(0).line()));
        }
        options.readingListener.accept(assembly.reading().text(List.copyOf(guessed.values())));
        assembly.missingAddresses().ifPresent(options.missingAddressListener);
        List<Fault> rowFaults = findings.rowFaults();
        if (!open.isEmpty() || !findings.fatal().isEmpty() || !(options.skipBadRows || rowFaults.isEmpty())) {
            findings.notes().forEach(options.noteListener);
            Stream.concat(open.stream(), findings.questions().stream().filter(own -> !findings.stops(own)))
                    .limit(MOST_QUESTIONS_TOLD)
                    .forEach(options.questionListener);
            throw refusal(
                    open,
                    findings.fatal(),
                    options.skipBadRows && findings.fatal().isEmpty() ? List.of() : rowFaults);
        }
        Day day = assembly.day();
        options.willCallListener.ifPresent(listener -> listener.accept(assembly.willCalls()));
        Summary summary = Summary.of(day, assembly.tripsByStatus());
        findings.notes().forEach(options.noteListener);
        return new Imported(day, rowFaults, summary, findings.warnings());
    }

    private static BadInputException refusal(List<Question> open, List<Fault> fatal, List<Fault> inRows) {
        List<Fault> all = new ArrayList<>();
        open.stream().limit(MOST_QUESTIONS_TOLD).forEach(question -> all.add(question.fault()));
        if (open.size() > MOST_QUESTIONS_TOLD) {
            all.add(Fault.at("", "there are " + (open.size() - MOST_QUESTIONS_TOLD) + " more questions"));
        }
        all.addAll(fatal);
        all.addAll(inRows);
        if (fatal.isEmpty() && !inRows.isEmpty()) {
            all.add(Fault.at("", "Mend these rows, or go on without them with --skip-bad-rows"));
        }
        if (!open.isEmpty()) {
            all.add(Fault.at(
                    "",
                    "Get a mapping to edit with --write-mapping FILE, or go on by the guesses with --accept-guesses"));
        }
        return new BadInputException(all);
    }
}
