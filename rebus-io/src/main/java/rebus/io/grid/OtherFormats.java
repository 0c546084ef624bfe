package rebus.io.grid;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import rebus.api.BadInputException;

/** Names what a file really is, where that is nothing we read. Portals often give such files the ending {@code .xls}. */
final class OtherFormats {
    private static final int BYTES_LOOKED_AT = 4096;
    private static final String RESAVE = "open it in a spreadsheet program, and save it as .xlsx or CSV";
    private static final String EXPORT = "export the table as .xlsx or CSV";

    private record Format(Pattern sign, String name, String advice) {
        Format(String sign, String name, String advice) {
            this(Pattern.compile(sign, Pattern.CASE_INSENSITIVE | Pattern.DOTALL), name, advice);
        }
    }

    private static final List<Format> BY_START = List.of(
            new Format("<\\?xml.*(progid=.Excel|<(ss:)?Workbook\\b)", "an Excel 2003 XML spreadsheet", RESAVE),
            new Format("<\\?xml.*<office:document\\b", "a flat OpenDocument file (.fods)", RESAVE),
            new Format("(?=<).*<(!doctype html|html|table|body)\\b", "a web page (HTML)", RESAVE),
            new Format("MIME-Version:", "a web page archive (MHTML)", RESAVE),
            new Format("<\\?xml", "an XML file", EXPORT),
            new Format("ID;P[^\\n]*\\n[PFBCO];", "a SYLK file", RESAVE),
            new Format("%PDF-", "a PDF document", EXPORT),
            new Format("\\{\\\\rtf", "an RTF document", EXPORT));

    private static final List<Format> BY_PART = List.of(
            new Format("xl/workbook\\.bin", "a binary Excel workbook (.xlsb)", RESAVE),
            new Format("Index/.*\\.iwa", "an Apple Numbers or Pages document", EXPORT),
            new Format("word/document\\.xml", "a Word document", EXPORT));

    private OtherFormats() {}

    static void refuse(byte[] content) {
        // Without byte-order marks and zero bytes, the signs read alike in every form of Unicode.
        String start = new String(content, 0, Math.min(content.length, BYTES_LOOKED_AT), ISO_8859_1)
                .replace("\0", "")
                .replaceFirst("^[ï»¿þÿ\\s]+", "");
        for (Format format : BY_START) {
            if (format.sign().matcher(start).lookingAt()) {
                throw refusal(format.name(), format.advice());
            }
        }
    }

    static void refuseArchive(Set<String> parts) {
        for (Format format : BY_PART) {
            if (parts.stream().anyMatch(format.sign().asMatchPredicate())) {
                throw refusal(format.name(), format.advice());
            }
        }
        if (!parts.contains(XlsxWorkbook.TYPES) && !parts.contains(OdsWorkbook.CONTENT)) {
            throw refusal("a ZIP archive with no workbook's parts in it", "unpack it, and give the sheet itself");
        }
    }

    static BadInputException refusal(String name, String advice) {
        return new BadInputException("", "this is " + name + ", whatever its name says; " + advice);
    }
}
