package rebus.studies.calibration;

/** Why a leg that was driven is no evidence. */
public enum Omission {
    NOT_REPORTED("an arrival was estimated, not reported"),
    NOT_IN_DAY("the day lacks the request, the place or the vehicle"),
    BREAK("to or from a break"),
    WAITED("after a wait, whose end nobody reports"),
    TOO_SHORT("too short to time"),
    STANDING_BY("empty or early, where such legs take other times than the rest"),
    IMPLAUSIBLE("implausible, as after a wrong report");

    private final String inWords;

    Omission(String inWords) {
        this.inWords = inWords;
    }

    /** For people. */
    public String inWords() {
        return inWords;
    }
}
