package rebus.core.route;

/** Whether a rule is broken in a plan, or only would be. */
public enum Tense {
    IS,
    WOULD;

    public String pick(String is, String would) {
        return this == IS ? is : would;
    }
}
