package rebus.io.sheets;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rebus.api.BadInputException;
import rebus.api.Fault;
import rebus.api.day.Load;
import rebus.api.text.Spelling;
import rebus.api.text.TextFiles;
import rebus.io.cells.Typed;
import rebus.io.grid.CodePages;
import rebus.io.grid.Line;

/** What an agency's own headers and space codes mean: lines of {@code header = meaning} in sections. */
final class Mapping {
    static final String IGNORE = "ignore";
    static final String ATTRIBUTE = "attributes.";

    private static final String SPACES = "spaces";
    private static final int MOST_FAULTS = 1000;
    private static final Pattern COMMENT = Pattern.compile("\\s[#;]");
    private static final List<SheetKind> KINDS = List.of(BookingColumns.KIND, FleetColumns.KIND, AddressBook.KIND);
    private static final Pattern AMOUNT = Pattern.compile("(?:(\\d{1,3}) +)?([^\\s,+]+)");

    private final Map<String, Map<String, String>> meanings = new HashMap<>();
    private final Map<String, Load> spaces = new LinkedHashMap<>();
    private String section = BookingColumns.KIND.name();

    /** Says nothing. */
    Mapping() {}

    static Mapping read(Upload file, @Nullable Charset encoding, Findings findings) {
        Mapping mapping = new Mapping();
        byte[] content = file.content();
        TextFiles.requireWithin(content.length, TextFiles.MEGABYTE);
        List<String> lines = CodePages.decode(content, encoding, guess -> findings.note(file.name() + ": " + guess))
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
        return mapping;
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
            List<String> known = Stream.concat(KINDS.stream().map(SheetKind::name), Stream.of(SPACES))
                    .toList();
            if (!known.contains(section)) {
                throw Typed.refusal(line, "is not a section" + Spelling.suggestion(section, known));
            }
        } else if (equals < 0) {
            throw Typed.refusal(line, "has no equals sign; write it like \"Kunde = name\"");
        } else {
            add(
                    line.substring(0, equals).strip(),
                    line.substring(equals + 1).strip().replaceAll("^[\"']|[\"']$", ""));
        }
    }

    private void add(String name, String meaning) {
        Object earlier = section.equals(SPACES)
                ? spaces.put(Typed.key(name), load(meaning))
                : meanings.computeIfAbsent(section, unused -> new HashMap<>()).put(Typed.key(name), checked(meaning));
        if (earlier != null) {
            throw Typed.refusal(name, "is mapped twice; keep one line");
        }
    }

    private String checked(String meaning) {
        if (meaning.startsWith(ATTRIBUTE) && meaning.length() > ATTRIBUTE.length()) {
            return meaning;
        }
        List<String> known = new ArrayList<>(List.of(IGNORE));
        KINDS.stream()
                .filter(kind -> kind.name().equals(section))
                .forEach(kind -> kind.columns().forEach(column -> known.add(column.name())));
        return known.stream()
                .filter(name -> Typed.key(name).equals(Typed.key(meaning)))
                .findFirst()
                .orElseThrow(() -> Typed.refusal(
                        meaning, "is not a meaning in [" + section + "]" + Spelling.suggestion(meaning, known)));
    }

    private static Load load(String meaning) {
        Load load = Load.EMPTY;
        for (String part : meaning.split("[+,]", -1)) {
            Matcher amount = AMOUNT.matcher(part.strip());
            if (!amount.matches()) {
                throw Typed.refusal(
                        meaning, "is not a need for space; write it like \"2 seat + 1 wheelchair\", or \"nothing\"");
            }
            if (!amount.group(2).equalsIgnoreCase("nothing")) {
                load = load.plus(
                        Load.of(amount.group(2), amount.group(1) == null ? 1 : Integer.parseInt(amount.group(1))));
            }
        }
        return load;
    }

    /** The meaning given to a column by its letter, as in {@code column F}, or else by its header. */
    Optional<String> meaning(SheetKind kind, int column, String header) {
        Map<String, String> own = meanings.get(kind.name());
        if (own == null) {
            return Optional.empty();
        }
        return Optional.ofNullable(own.get("column" + Line.letter(column).toLowerCase(Locale.ROOT)))
                .or(() -> Optional.ofNullable(header.isEmpty() ? null : own.get(Typed.key(header))));
    }

    Map<String, Load> spaces() {
        return spaces;
    }
}
