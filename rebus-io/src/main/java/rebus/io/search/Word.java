package rebus.io.search;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A word or a number in plain lower case. */
final class Word {
    private static final int LONGEST = 40;
    private static final int ONE_SLIP_FROM = 4;
    private static final int TWO_SLIPS_FROM = 8;
    private static final Pattern ACCENTS = Pattern.compile("[\\p{M}·]");
    private static final Pattern WORD = Pattern.compile("\\p{L}{1," + LONGEST + "}|\\p{N}{1," + LONGEST + "}");

    /** The letters that are not a plain one with an accent. */
    private static final Map<String, String> LETTERS =
            Map.of("ß", "ss", "æ", "ae", "œ", "oe", "ø", "o", "ł", "l", "đ", "d", "ð", "d", "þ", "th", "ı", "i");

    private static final Map<String, String> SHORT_FORMS = shortForms("""
            st street saint sant sankt; ste sainte; av ave avd avda avgda avenue avinguda avenida; rd road; dr drive doctor;
            ln lane; ct court; bd bld blvd boul boulevard; hwy highway; pkwy parkway; pl place placa plaza platz plads;
            cir circle; ter terrace; sq square; cres crescent; mt mount; ctr center centre; n north; s south; e east; w west;
            ne northeast; nw northwest; se southeast; sw southwest; c carrer calle; ctra carretera; r rue rua; rte route;
            ch chemin; str strasse straat; pg passeig""");

    private static final Set<String> PARTICLES = Set.of("the", "and", "del", "dels", "des", "les", "los", "las", "der");

    final String text;
    final boolean isNumber;
    private final String shortForm;

    /** A bit for each letter, which rules most words out before any slips are counted. */
    private final long letters;

    Word(String text) {
        this.text = text;
        isNumber = !Character.isLetter(text.codePointAt(0));
        shortForm = SHORT_FORMS.getOrDefault(text, "");
        long bits = 0;
        for (int index = 0; index < text.length(); index++) {
            bits |= 1L << text.charAt(index);
        }
        letters = bits;
    }

    private static Map<String, String> shortForms(String table) {
        Map<String, String> forms = new HashMap<>();
        for (String group : table.split(";", -1)) {
            List<String> alike = List.of(group.strip().split(" "));
            alike.forEach(word -> forms.put(word, alike.get(0)));
        }
        return Map.copyOf(forms);
    }

    static List<Word> in(String text) {
        String plain = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
        for (Map.Entry<String, String> letter : LETTERS.entrySet()) {
            plain = plain.replace(letter.getKey(), letter.getValue());
        }
        return WORD.matcher(plain)
                .results()
                .map(MatchResult::group)
                .map(Word::new)
                .toList();
    }

    /** These words, and each two in a row as one, so that "obrien" finds O'Brien. */
    static List<Word> withJoined(List<Word> words) {
        List<Word> all = new ArrayList<>(words);
        for (int index = 1; index < words.size(); index++) {
            if (!words.get(index - 1).isNumber && !words.get(index).isNumber) {
                all.add(new Word(words.get(index - 1).text + words.get(index).text));
            }
        }
        return all;
    }

    /** Whether it tells one name from another, unlike "road" or "de". */
    boolean isTelling() {
        return !isNumber && text.length() > 2 && shortForm.isEmpty() && !PARTICLES.contains(text);
    }

    /** How many are forgiven. */
    int slips() {
        return isNumber || text.length() < ONE_SLIP_FROM ? 0 : text.length() < TWO_SLIPS_FROM ? 1 : 2;
    }

    /** The words that have its short form. */
    List<String> alike() {
        return shortForm.isEmpty()
                ? List.of()
                : SHORT_FORMS.keySet().stream()
                        .filter(word -> shortForm.equals(SHORT_FORMS.get(word)))
                        .toList();
    }

    double weight() {
        return isNumber ? 3 : isTelling() ? Math.min(text.length(), 5) : 1.5;
    }

    /**
     * How well it stands for a word that is written out, from 0 to 1.
     *
     * @param unfinished whether it is still being typed
     */
    double fit(Word written, boolean unfinished) {
        if (!shortForm.isEmpty() && shortForm.equals(written.shortForm)) {
            return text.equals(written.text) ? 1 : 0.95;
        }
        int slips = slips();
        if (Long.bitCount(letters & ~written.letters) > slips) {
            return 0;
        }
        if (written.text.startsWith(text)) {
            if (written.text.length() == text.length()) {
                return 1;
            }
            return isNumber ? (unfinished ? 0.5 : 0) : unfinished ? 0.85 : 0.8;
        }
        return slips == 0 || written.text.length() < text.length() - slips ? 0 : fitWithSlips(written.text, slips);
    }

    private double fitWithSlips(String written, int slips) {
        int[] edits = editsToEachStart(written);
        int whole = edits[written.length()];
        if (whole <= slips) {
            return whole == 1 ? 0.65 : 0.55;
        }
        for (int edit : edits) {
            if (edit == 1 && text.length() > ONE_SLIP_FROM) {
                return 0.5;
            }
        }
        return 0;
    }

    /** By the length of the start. Two letters in the wrong order are one edit. */
    private int[] editsToEachStart(String written) {
        int[][] edits = new int[text.length() + 1][written.length() + 1];
        for (int i = 0; i <= text.length(); i++) {
            for (int j = 0; j <= written.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                char typed = text.charAt(i - 1);
                char meant = written.charAt(j - 1);
                int fewest = Math.min(
                        edits[i - 1][j - 1] + (typed == meant ? 0 : 1), Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                boolean swapped = i > 1 && j > 1 && typed == written.charAt(j - 2) && meant == text.charAt(i - 2);
                edits[i][j] = swapped ? Math.min(fewest, edits[i - 2][j - 2] + 1) : fewest;
            }
        }
        return edits[text.length()];
    }
}
