package rebus.api.plugin;

import java.util.Optional;

/** The values that the user gave a plugin's parameters, already checked against their declarations. */
public interface ParameterValues {
    /** The value of a declared parameter, or else its default. Empty only for an {@linkplain Parameter#optional() optional} one. */
    <T> Optional<T> find(Parameter<T> parameter);

    /** The value of a declared parameter that has a default or is required. */
    default <T> T get(Parameter<T> parameter) {
        return find(parameter)
                .orElseThrow(() -> new IllegalArgumentException(
                        parameter.name() + " is optional and has no value; read it with find"));
    }
}
