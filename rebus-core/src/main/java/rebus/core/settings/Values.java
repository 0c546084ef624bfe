package rebus.core.settings;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rebus.api.plugin.Parameter;
import rebus.api.plugin.ParameterValues;

/** The checked values of one plugin's or section's parameters, defaults included. */
public final class Values implements ParameterValues {
    private final Map<String, Parameter<?>> declared;
    private final Map<String, Object> values;
    private final int hash;
    private final boolean enabled;
    private final double weight;

    Values(Map<String, Parameter<?>> declared, Map<String, Object> values) {
        this.declared = declared;
        this.values = Map.copyOf(values);
        this.hash = values.hashCode();
        this.enabled = !(values.get(CoreSettings.ENABLED.name()) instanceof Boolean flag) || flag;
        this.weight = values.get(CoreSettings.WEIGHT.name()) instanceof Double number ? number : 1;
    }

    /** Whether the plugin is on. */
    public boolean enabled() {
        return enabled;
    }

    /** What a cost term is multiplied by; 1 for other plugins. */
    public double weight() {
        return weight;
    }

    @Override
    @SuppressWarnings("unchecked") // A value is parsed as its declaration's type, which was just compared.
    public <T> Optional<T> find(Parameter<T> parameter) {
        Parameter<?> declaration = declared.get(parameter.name());
        if (declaration == null || declaration.type() != parameter.type()) {
            throw new IllegalArgumentException(
                    "the parameter " + parameter.name() + " is read but not declared; return it from parameters()");
        }
        return Optional.ofNullable((T) values.get(parameter.name()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Values that && values.equals(that.values));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return values.toString();
    }
}
