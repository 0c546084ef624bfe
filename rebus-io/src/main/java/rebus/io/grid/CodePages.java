package rebus.io.grid;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rebus.api.BadInputException;
import rebus.api.text.TextFiles;

/**
 * Decodes a sheet that may be in a code page. Bytes do not say which, so the Western one is taken only where it
 * gives words that look Western, and the user is shown one of them.
 */
public final class CodePages {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Pattern FOREIGN_WORD = Pattern.compile("\\p{Alpha}{0,20}\\P{ASCII}[\\p{L}\\P{ASCII}]{0,20}");

    /** Signs that Western text has only beside digits or spaces. */
    private static final String LONE_SIGN = "[¢£¤¥¦§¨¬¯±¶¸¹¼½¾×÷†‡‰ˆ˜]";

    /** Beyond ASCII, less the spaces and punctuation that may stand beside any word. */
    private static final String FOREIGN = "[\\P{ASCII}&&[^\\h«»¡¿‘’“”„…–—•]]";

    /** What other encodings look like when they are read as the Western one. */
    private static final Pattern GARBLED = Pattern.compile(String.join(
            "|",
            // A byte that it lacks, or UTF-8 with a damaged byte.
            "\uFFFD|[ÂÃ][¡-¿€‚„…†‡‰‹‘’“”•–—™›]|â€",
            // Letters that have become signs inside a word.
            "\\p{L}[³¹¿¾¼¶±£¥¯¦¬×÷“•™©®]\\p{L}|(?<!\\p{L})[£¥¯¦¬]\\p{L}|[ƒ†‡‰ˆ˜„‚›]\\p{L}",
            // Other alphabets, and Chinese, Japanese or Korean, whose characters are two bytes each.
            "[¡-ÿ]{4}|" + LONE_SIGN + FOREIGN + "|" + FOREIGN + LONE_SIGN,
            "[‘’“”][†‡‰ˆ]|[–—]" + FOREIGN + "[–—]",
            // One such character alone, as a surname is. Only Icelandic has words like it.
            "(?<![\\p{Alnum}\\P{ASCII}])(?![Þþ])" + FOREIGN + "{2}(?![\\p{Alnum}\\P{ASCII}])"));

    private CodePages() {}

    /** In the named encoding, if there is one and the content is not Unicode. A guess is told to the notes. */
    public static String decode(byte[] content, @Nullable Charset named, Consumer<String> notes) {
        // One option serves all sheets of a run, and text in a code page is hardly ever valid UTF-8 by chance.
        if (TextFiles.unicodeOf(content).isPresent()) {
            return TextFiles.decode(content);
        }
        if (named != null) {
            return TextFiles.decode(content, named);
        }
        TextFiles.decode(content, StandardCharsets.ISO_8859_1); // Refuses what is not text, or is damaged Unicode.
        String text = new String(content, WESTERN);
        Matcher garbled = GARBLED.matcher(text);
        if (garbled.find()) {
            long line = text.substring(0, garbled.end()).lines().count();
            throw new BadInputException(
                    "line " + line,
                    "the file is not in UTF-8, and the Western code page makes no sense of it; save it as UTF-8, or name"
                            + " its encoding, as in --encoding windows-1250 (Central European), windows-1251 (Cyrillic),"
                            + " gbk or big5 (Chinese), windows-31j (Japanese) or euc-kr (Korean)");
        }
        Matcher word = FOREIGN_WORD.matcher(text);
        notes.accept("It is not in UTF-8, and was read as windows-1252"
                + (word.find() ? ", as in \"" + word.group() + "\"" : "")
                + ". If that is wrong, name its encoding with --encoding.");
        return TextFiles.decode(content, WESTERN);
    }
}
