package rebus.api;

import java.util.List;

/**
 * What the program is called wherever people see it: in its version, reports, sheets and console. A vendor gives its own.
 *
 * @param name such as {@code CityBus}
 * @param version such as {@code 2.4}; empty if it is not to be shown
 */
public record Product(String name, String version) {
    /** What is shown where a program gives no other. */
    public static final Product REBUS = new Product("REBUS", "");

    private static final int LONGEST = 60;

    /** Refuses a blank name, and text that is too long or not on one line. */
    public Product {
        if (name.isBlank()) {
            throw new IllegalArgumentException("A product needs a name");
        }
        for (String text : List.of(name, version)) {
            if (text.length() > LONGEST || text.chars().anyMatch(Character::isISOControl)) {
                throw new IllegalArgumentException(
                        "\"" + text + "\" cannot be shown; give one line of at most " + LONGEST + " characters");
            }
        }
    }

    /** The name, followed by the version. */
    @Override
    public String toString() {
        return version.isEmpty() ? name : name + " " + version;
    }
}
