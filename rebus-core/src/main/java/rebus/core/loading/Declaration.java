package rebus.core.loading;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import rebus.api.BadInputException;
import rebus.api.plugin.LaterAddition;
import rebus.api.plugin.Parameter;
import rebus.api.plugin.Plugin;
import rebus.api.text.ParameterText;

/**
 * What a plugin says of itself, asked once and checked.
 *
 * @param isGiven whether a program handed it over, as opposed to its being found in a jar
 */
public record Declaration(
        Plugin plugin, String name, String description, List<Parameter<?>> parameters, String jar, boolean isGiven) {
    private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9-]*");
    private static final Pattern PARAMETER_NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_-]*");

    static Declaration of(Plugin plugin, String jar, boolean isGiven) {
        String name = plugin.name();
        if (name == null || !NAME.matcher(name).matches()) {
            throw new LoadingFault(
                    "cannot be called \"" + name + "\"; choose another name of lower-case letters, digits and hyphens");
        }
        String description = plugin.description();
        if (description == null) {
            throw new LoadingFault("has no description; return one sentence on what it does");
        }
        List<Parameter<?>> parameters = plugin.parameters();
        if (parameters == null) {
            throw new LoadingFault("returns null from parameters(); return an empty list");
        }
        Set<String> taken = new HashSet<>(List.of("enabled", "weight"));
        parameters.forEach(parameter -> check(parameter, taken));
        OutputDeclarations.check(plugin, name);
        return new Declaration(plugin, name, description, List.copyOf(parameters), jar, isGiven);
    }

    /** Whether it is a {@link LaterAddition}. */
    public boolean isAddition() {
        return plugin instanceof LaterAddition;
    }

    private static void check(Parameter<?> parameter, Set<String> taken) {
        String declares = "declares the parameter \"" + parameter.name() + "\"";
        if (!PARAMETER_NAME.matcher(parameter.name()).matches()) {
            throw new LoadingFault(declares + "; name it with letters and digits, like perMinute");
        }
        if (!taken.add(parameter.name())) {
            throw new LoadingFault(declares + ", which it has already; give it another name");
        }
        if (parameter.type() != Parameter.Type.NUMBERS_BY_NAME) {
            try {
                parameter
                        .defaultValue()
                        .ifPresent(value -> ParameterText.parse(parameter, ParameterText.format(value)));
            } catch (BadInputException wrong) {
                throw new LoadingFault(declares + " with a default that no user could give: " + wrong.getMessage());
            }
        }
    }
}
