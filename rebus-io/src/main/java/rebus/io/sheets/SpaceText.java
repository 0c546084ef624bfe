package rebus.io.sheets;

import java.util.Set;
import rebus.api.day.Load;
import rebus.io.cells.Typed;

/** Space in one cell, in the words and codes that sheets of bookings have, such as {@code 1 wheelchair + 1 seat}. */
public final class SpaceText {
    private final Spaces spaces;

    /** A fleet's own kinds of space are words too. */
    public SpaceText(Set<String> kinds) {
        spaces = new Spaces(kinds, new Mapping());
    }

    /** The space of a party or a layout. One that names none for the rider has a seat. */
    public Load read(String text) {
        Spaces.Said said = spaces.read(text)
                .orElseThrow(() -> Typed.refusal(text, "is not known as space; write it like 1 wheelchair + 1 seat"));
        Load named = said.load().total() > 0 ? said.load() : said.implied();
        int seats = said.companions() + Math.max(0, Math.max(1, said.riders()) - named.total());
        return named.plus(Load.of(Spaces.SEAT, seats));
    }
}
