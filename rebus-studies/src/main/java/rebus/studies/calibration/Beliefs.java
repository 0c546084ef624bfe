package rebus.studies.calibration;

import java.time.DayOfWeek;
import java.util.Locale;
import java.util.Map;
import rebus.api.day.Traffic;

/** The figures in force before a calibration, from the settings that a plan would record. */
record Beliefs(Map<String, String> settings) {
    static final String EVERY_DAY = "traffic.everyDay";
    static final String BOARDING_FACTOR = "handling.boardingFactor";
    static final String ALIGHTING_FACTOR = "handling.alightingFactor";
    static final String DRIVE_SPREAD = "objectives.delay-risk.driveSpread";
    static final String HANDLING_SPREAD = "objectives.delay-risk.handlingSpread";

    static String keyOf(DayOfWeek weekday) {
        return "traffic." + weekday.name().toLowerCase(Locale.ROOT);
    }

    double boardingFactor() {
        return number(BOARDING_FACTOR, 1);
    }

    double alightingFactor() {
        return number(ALIGHTING_FACTOR, 1);
    }

    double driveSpread() {
        return number(DRIVE_SPREAD, 0.2);
    }

    double handlingSpread() {
        return number(HANDLING_SPREAD, 0.4);
    }

    Traffic traffic(String key) {
        return Traffic.parse(settings.getOrDefault(key, "none"));
    }

    private double number(String key, double otherwise) {
        String text = settings.get(key);
        return text == null ? otherwise : Double.parseDouble(text);
    }
}
