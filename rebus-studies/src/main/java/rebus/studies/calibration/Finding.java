package rebus.studies.calibration;

import rebus.api.text.Quantities;

/**
 * One figure of a calibration.
 *
 * @param value what the settings are to have, to two decimals if it was learnt
 */
public record Finding(Estimate estimate, Verdict verdict, double value) {
    /** Where the value comes from. */
    public enum Verdict {
        LEARNT,
        /** The evidence suffices, and is within chance of the value in force. */
        CONFIRMED,
        /** The evidence is too little, so the value in force stays. */
        KEPT
    }

    static Finding learnt(Estimate estimate, double least, double most) {
        return new Finding(
                estimate, Verdict.LEARNT, Math.max(least, Math.min(most, Math.round(100 * estimate.value()) / 100.0)));
    }

    static Finding kept(Estimate estimate, double value) {
        return new Finding(estimate, Verdict.KEPT, value);
    }

    /** Such as {@code +/-0.05 from 212 legs}. The margin holds 19 times in 20. */
    public String basis() {
        String legs = Quantities.count(estimate.legs(), "leg");
        String margin = "+/-" + Quantities.fixed(Math.max(0.01, 2 * estimate.error()), 2);
        return switch (verdict) {
            case LEARNT -> margin + " from " + legs;
            case CONFIRMED -> "kept: " + legs + " give " + Quantities.fixed(estimate.value(), 2) + " " + margin;
            case KEPT -> "kept: too little to go by, with " + legs;
        };
    }
}
