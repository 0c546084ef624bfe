package rebus.studies.calibration;

import java.time.DayOfWeek;
import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import rebus.api.day.Traffic;
import rebus.api.text.ParameterText;
import rebus.api.text.Quantities;

/** A calibration as a file of settings, with what each figure rests on in its comments. */
public final class SettingsText {
    private final StringBuilder text = new StringBuilder();
    private final Map<String, String> values = new TreeMap<>();
    private final String separator;
    private final String quote;

    private SettingsText(boolean asProperties) {
        separator = asProperties ? " = " : ": ";
        quote = asProperties ? "" : "\"";
    }

    /**
     * YAML, or else properties. It has what was learnt, and of the rest what the user had set, so it can take the place of
     * the file of an earlier calibration.
     *
     * @param given the keys that the user has set
     * @param isKnown whether a key can be set at all, which one of a plugin that is not installed cannot
     */
    public static SettingsText of(
            Calibration calibration, int days, Set<String> given, Predicate<String> isKnown, boolean asProperties) {
        SettingsText file = new SettingsText(asProperties);
        file.line("# Learnt from " + Quantities.count(calibration.legs(), "leg") + " of "
                + Quantities.count(days, "driven day") + ". Margins hold 19 times in 20.");
        file.addProfiles(calibration, given);
        calibration.figures().forEach((key, finding) -> {
            boolean isSet = (finding.verdict() == Finding.Verdict.LEARNT && isKnown.test(key)) || given.contains(key);
            file.line("");
            file.line("# " + finding.basis());
            file.setting(isSet, key, ParameterText.format(finding.value()), "");
        });
        return file;
    }

    /** Adds the margins that were found, or else those that the user had set. */
    public void addMargins(Optional<Margins> margins, Map<String, String> given) {
        Map<String, String> keys = new TreeMap<>(given);
        keys.keySet().retainAll(Set.of(Margins.WEIGHT, Margins.SURCHARGE));
        margins.ifPresent(found -> keys.putAll(found.changes()));
        if (margins.isPresent() || !keys.isEmpty()) {
            line("");
        }
        margins.ifPresent(found -> {
            line("# Expected on time in this traffic, for a target of " + ParameterText.format(found.target()) + "%");
            found.trials().forEach(trial -> line("#   " + trial.inWords()));
        });
        keys.forEach((key, value) -> setting(true, key, value, ""));
    }

    /** The keys that it sets. */
    public Map<String, String> values() {
        return Collections.unmodifiableMap(values);
    }

    /** The file. */
    @Override
    public String toString() {
        return text.toString();
    }

    private void addProfiles(Calibration calibration, Set<String> given) {
        Set<DayOfWeek> own = new HashSet<>();
        for (Profile profile : calibration.profiles()) {
            line("");
            line("# Traffic on " + profile.name());
            for (Map.Entry<String, Finding> hour : profile.drivenHours().entrySet()) {
                line("#   " + hour.getKey() + "  "
                        + Quantities.fixed(hour.getValue().value(), 2) + "  "
                        + hour.getValue().basis());
            }
            if (profile.weekdays().isEmpty()) {
                // Keys for weekdays alone would refuse a day without a date.
                boolean isSet =
                        profile.isLearnt() || calibration.profiles().size() > 1 || given.contains(Beliefs.EVERY_DAY);
                setting(isSet, Beliefs.EVERY_DAY, profile.traffic().asProfile(), quote);
            }
            profile.weekdays().stream()
                    .sorted()
                    .forEach(weekday -> addProfile(Beliefs.keyOf(weekday), profile.traffic()));
            own.addAll(profile.weekdays());
        }
        for (DayOfWeek weekday : DayOfWeek.values()) {
            String key = Beliefs.keyOf(weekday);
            if (given.contains(key) && !own.contains(weekday)) {
                boolean isAlike = calibration.isLikeEveryDay(weekday);
                line(isAlike ? "# No longer differs from every day" : "# kept: too few such days");
                addProfile(
                        key,
                        isAlike
                                ? calibration.profiles().get(0).traffic()
                                : calibration.prior().traffic(key));
            }
        }
    }

    private void addProfile(String key, Traffic traffic) {
        setting(true, key, traffic.asProfile(), quote);
    }

    /** One that is not set is shown as a comment. */
    private void setting(boolean isSet, String key, String value, String around) {
        line((isSet ? "" : "# ") + key + separator + around + value + around);
        if (isSet) {
            values.put(key, value);
        }
    }

    private void line(String line) {
        text.append(line).append('\n');
    }
}
