package rebus.api.plugin;

import java.util.List;

/**
 * The short way to write a plugin: its constructor declares it.
 *
 * <pre>{@code
 * public final class Toll extends DeclaredPlugin implements CostTerm {
 *     static final Parameter<Double> PER_KM = Parameter.number("perKm", 0.2, "The toll for a kilometre");
 *
 *     public Toll() {
 *         super("toll", "A toll on every road.", PER_KM);
 *     }
 *
 *     public void bind(CostContext context) {
 *         double perKm = context.get(PER_KM);
 *         context.legCost(leg -> perKm * leg.km());
 *     }
 * }
 * }</pre>
 */
public abstract class DeclaredPlugin implements Plugin {
    private final String name;
    private final String description;
    private final List<Parameter<?>> parameters;

    /** With what {@link #name()}, {@link #description()} and {@link #parameters()} are to give. */
    protected DeclaredPlugin(String name, String description, Parameter<?>... parameters) {
        this.name = name;
        this.description = description;
        this.parameters = List.of(parameters);
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public final List<Parameter<?>> parameters() {
        return parameters;
    }
}
