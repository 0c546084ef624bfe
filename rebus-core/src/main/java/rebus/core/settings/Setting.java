package rebus.core.settings;

import rebus.api.Fault;

/** One key and its value, with the source and line that gave them. The line is 0 where there is none. */
public record Setting(String key, String value, String source, int line) {
    /** A fault in this key or its value. */
    public Fault fault(String message) {
        return Fault.at(line > 0 ? "line " + line + ", " + key : key, message).in(source);
    }
}
