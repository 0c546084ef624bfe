package rebus.roads;

import java.util.Map;
import java.util.Optional;
import rebus.api.day.Coordinates;
import rebus.api.day.Place;
import rebus.api.plugin.Parameter;
import rebus.api.plugin.ParameterValues;

/** What a test gives to a source. */
public final class Given {
    private Given() {}

    public static Place place(String id, double lat, double lon) {
        return Place.builder(id).coordinates(new Coordinates(lat, lon)).build();
    }

    public static ParameterValues parameters(Map<String, Object> values) {
        return new ParameterValues() {
            @Override
            @SuppressWarnings("unchecked") // Each test gives values of the declared types.
            public <T> Optional<T> find(Parameter<T> parameter) {
                return Optional.ofNullable((T) values.get(parameter.name())).or(parameter::defaultValue);
            }
        };
    }
}
