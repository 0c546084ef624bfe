package rebus.studies.report;

import java.util.Locale;
import rebus.api.text.Quantities;
import rebus.studies.findings.Estimate;

/** Estimates for people. */
final class Numerals {
    private Numerals() {}

    /** Such as {@code 24.59 ± 0.31}; a dash if it is unknown. */
    static String mean(Estimate estimate) {
        return shown(estimate, "");
    }

    /** The same with its sign. */
    static String difference(Estimate estimate) {
        return shown(estimate, estimate.mean() == 0 ? "" : "+");
    }

    private static String shown(Estimate estimate, String signFlag) {
        if (Double.isNaN(estimate.mean())) {
            return "–";
        }
        double size = Math.abs(estimate.mean());
        int decimals = size >= 1000 ? 0 : size >= 100 ? 1 : 2;
        String mean = String.format(Locale.ROOT, "%" + signFlag + ",." + decimals + "f", estimate.mean());
        return estimate.margin() > 0 ? mean + " ± " + Quantities.fixed(estimate.margin(), decimals) : mean;
    }
}
