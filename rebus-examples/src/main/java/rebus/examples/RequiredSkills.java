package rebus.examples;

import java.util.List;
import rebus.api.day.Request;
import rebus.api.day.Vehicle;
import rebus.api.plugin.Constraint;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.RuleContext;

/** An admission. Requests list the {@code skills} that they need, and vehicles those of their crew. */
public final class RequiredSkills extends DeclaredPlugin implements Constraint {
    public RequiredSkills() {
        super("required-skills", "The crew has every skill that the rider needs.");
    }

    @Override
    public void bind(RuleContext context) {
        context.admission(
                (vehicle, request) -> lacking(vehicle, request).isEmpty(),
                (vehicle, request) -> "lacks " + String.join(" and ", lacking(vehicle, request)));
    }

    private static List<String> lacking(Vehicle vehicle, Request request) {
        List<String> had = vehicle.attributes().texts("skills");
        List<String> needed = request.attributes().texts("skills");
        return needed.stream().filter(skill -> !had.contains(skill)).toList();
    }
}
