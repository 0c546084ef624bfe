package rebus.cli.summary;

import static rebus.api.text.Quantities.count;
import static rebus.api.text.Quantities.fixed;

import java.util.Map;
import rebus.api.text.ParameterText;
import rebus.cli.terminal.Table;
import rebus.cli.terminal.Terminal;
import rebus.studies.calibration.Calibration;
import rebus.studies.calibration.Evidence;
import rebus.studies.calibration.Finding;
import rebus.studies.calibration.Margins;
import rebus.studies.calibration.Profile;

/** What a calibration found, and what each figure rests on. */
public final class CalibrationSummary {
    private CalibrationSummary() {}

    /** Prints it. */
    public static void print(Calibration calibration, Evidence evidence, Terminal terminal) {
        terminal.say(count(evidence.days(), "driven day") + ", " + count(evidence.arrivals(), "reported arrival")
                + ". Of the legs from one stop to the next:");
        Table legs = new Table("rl").row(fixed(calibration.legs(), 0), "are evidence");
        calibration.omitted().forEach((why, count) -> legs.row(fixed(count, 0), "left out: " + why.inWords()));
        terminal.say(legs);
        for (Profile profile : calibration.profiles()) {
            if (!profile.drivenHours().isEmpty()) {
                print(
                        "Traffic on " + profile.name() + ", as factors on the usual times",
                        profile.drivenHours(),
                        terminal);
            }
        }
        print("Boarding, alighting and spreads", calibration.figures(), terminal);
    }

    /** Prints what was tried to keep the target, and what follows from it. */
    public static void print(Margins margins, Terminal terminal) {
        String target = ParameterText.format(margins.target()) + "%";
        terminal.say("");
        terminal.say("Expected on time when the busiest days are planned with this, by the weight of delay-risk");
        margins.trials()
                .forEach(trial ->
                        terminal.say("  " + trial.inWords() + (trial.equals(margins.chosen()) ? "  <- chosen" : "")));
        if (!margins.isReached()) {
            terminal.warn("warning: no margins keep " + target
                    + " on those days; they need more vehicles, taxis or wider windows");
        }
        if (margins.chosen().taxisCompete()) {
            terminal.warn("The fleet alone is too full for " + target
                    + ", so the settings let taxis take the riskiest trips. To avoid"
                    + " that, add vehicles, or give a lower --on-time.");
        }
    }

    private static void print(String heading, Map<String, Finding> findings, Terminal terminal) {
        Table table = new Table("lrl");
        findings.forEach((name, finding) -> table.row(name, fixed(finding.value(), 2), finding.basis()));
        terminal.say("");
        terminal.say(heading);
        terminal.say(table);
    }
}
