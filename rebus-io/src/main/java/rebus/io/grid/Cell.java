package rebus.io.grid;

/**
 * What a cell holds. A workbook's dates and times are spelt as ISO 8601 has them.
 *
 * @param text without space at its ends
 * @param isNumber whether a workbook holds it as a plain number, so that {@code 0.25} cannot be a way to type 0:25
 */
public record Cell(String text, boolean isNumber) {
    static final Cell BLANK = new Cell("", false);

    /** Whether it holds nothing. */
    public boolean isBlank() {
        return text.isEmpty();
    }
}
