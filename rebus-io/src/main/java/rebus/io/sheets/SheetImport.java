package rebus.io.sheets;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rebus.api.BadInputException;
import rebus.api.day.Request;
import rebus.api.plugin.ParameterValues;
import rebus.api.text.TextFiles;
import rebus.io.search.AddressMatch;

/**
 * Makes a day from a sheet of bookings and a fleet, which is a sheet too, or a day file whose requests are ignored.
 * Null clears an option.
 *
 * <pre>{@code
 * Day day = SheetImport.of(Upload.of(bookings), Upload.of(vehicles)).date("2026-03-02").run().day();
 * }</pre>
 */
public final class SheetImport {
    private static final int MATCHES_KEPT = 30;

    final Upload bookings;
    final Upload fleet;
    final List<Upload> addresses = new ArrayList<>();
    ParameterValues settings = ImportSettings.DEFAULTS;

    @Nullable
    Upload mapping;

    @Nullable
    Upload answers;

    @Nullable
    String date;

    @Nullable
    String worksheet;

    @Nullable
    Charset encoding;

    Function<String, List<AddressMatch>> addressSearch = text -> List.of();
    boolean skipBadRows;
    boolean acceptGuesses;
    Consumer<Question> questionListener = question -> {};
    Consumer<String> readingListener = mapping -> {};
    Optional<Consumer<List<Request>>> willCallListener = Optional.empty();
    Consumer<String> noteListener = note -> {};
    Consumer<byte[]> missingAddressListener = sheet -> {};

    private SheetImport(Upload bookings, Upload fleet) {
        this.bookings = bookings;
        this.fleet = fleet;
    }

    /** Starts with what is required. */
    public static SheetImport of(Upload bookings, Upload fleet) {
        return new SheetImport(bookings, fleet);
    }

    /** The values of {@link ImportSettings#PARAMETERS}. */
    public SheetImport settings(ParameterValues settings) {
        this.settings = settings;
        return this;
    }

    /** Adds a sheet in which addresses are looked up. */
    public SheetImport addresses(@Nullable Upload sheet) {
        if (sheet != null) {
            addresses.add(sheet);
        }
        return this;
    }

    /** Where an address that is in no address sheet is looked for. Any match that is not sure is asked about. */
    public SheetImport addressSearch(Function<String, List<AddressMatch>> search) {
        // The sheets are read again after each guess.
        Map<String, List<AddressMatch>> found = new HashMap<>();
        this.addressSearch = text -> found.computeIfAbsent(
                text, own -> search.apply(own).stream().limit(MATCHES_KEPT).toList());
        return this;
    }

    /** The file that says what the agency's own headers, codes, statuses and units mean. */
    public SheetImport mapping(@Nullable Upload mapping) {
        this.mapping = mapping;
        return this;
    }

    /** Further lines of mapping, which go before those of the file: the answers to questions. */
    public SheetImport answers(@Nullable Upload answers) {
        this.answers = answers;
        return this;
    }

    /** Whether each question is answered by the program's own guess, with a warning, and the import goes on. */
    public SheetImport acceptGuesses(boolean accept) {
        this.acceptGuesses = accept;
        return this;
    }

    /** Is given each question that is open when the import fails. */
    public SheetImport onQuestion(Consumer<Question> listener) {
        this.questionListener = listener;
        return this;
    }

    /** Is given the program's reading as the text of a mapping file, with its guesses marked, even when the import fails. */
    public SheetImport onReading(Consumer<String> listener) {
        this.readingListener = listener;
        return this;
    }

    /** Is given the trips that wait for their riders' calls, which the day leaves out. Their windows mean nothing. */
    public SheetImport onWillCalls(Consumer<List<Request>> listener) {
        this.willCallListener = Optional.of(listener);
        return this;
    }

    /** The day to take: like {@code 2026-03-02}, or as the sheet writes it. */
    public SheetImport date(@Nullable String date) {
        this.date = date;
        return this;
    }

    /** The worksheet that has the bookings. */
    public SheetImport worksheet(@Nullable String worksheet) {
        this.worksheet = worksheet;
        return this;
    }

    /** The encoding of text that is not Unicode, such as {@code windows-1250}. */
    public SheetImport encoding(@Nullable String name) {
        this.encoding = name == null ? null : TextFiles.encoding(name);
        return this;
    }

    /** Whether bad rows are listed and left out, where they would otherwise stop the import. */
    public SheetImport skipBadRows(boolean skip) {
        this.skipBadRows = skip;
        return this;
    }

    /** Is given lines for the user: what each column was taken for, what was guessed, and which rows are not trips. */
    public SheetImport onNote(Consumer<String> listener) {
        this.noteListener = listener;
        return this;
    }

    /** Is given the addresses that were not found, if any, as a CSV sheet to complete, even when the import then fails. */
    public SheetImport onMissingAddresses(Consumer<byte[]> listener) {
        this.missingAddressListener = listener;
        return this;
    }

    /**
     * Reads the sheets.
     *
     * @throws BadInputException with the questions and faults of all of them, by row and column
     */
    public Imported run() {
        return new ImportRun(this).run();
    }
}
