package rebus.io.json;

import rebus.api.BadInputException;

/** What is checked before a file's content. If it is wrong, the other faults would only mislead. */
enum Header {
    DAY("day", "places"),
    PLAN("plan", "routes");

    private final String kind;
    private final String tellingField;

    Header(String kind, String tellingField) {
        this.kind = kind;
        this.tellingField = tellingField;
    }

    /** Refuses a newer format, and a file of the other kind. */
    void check(Field root) {
        Field format = root.get("format");
        double version = format.number().orElse((double) Json.FORMAT);
        if (version > Json.FORMAT) {
            throw new BadInputException(
                    format.path(),
                    "format " + format.node().asText() + " is newer than this program, which reads format "
                            + Json.FORMAT + "; use a newer version of this program");
        }
        if (version < Json.FORMAT) {
            format.fault(format.node().asText() + " is not a format; give " + Json.FORMAT);
        }
        Header other = this == DAY ? PLAN : DAY;
        if (root.get(other.tellingField).isPresent() && !root.get(tellingField).isPresent()) {
            throw new BadInputException(
                    root.path(),
                    "this is a " + other.kind + " file, but a " + kind
                            + " file is wanted; check the order of the files");
        }
    }
}
