package rebus.core.settings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import rebus.api.BadInputException;
import rebus.api.Fault;
import rebus.api.plugin.Parameter;
import rebus.api.text.ParameterText;
import rebus.api.text.Spelling;

/** Collects the values that are given under one prefix, such as {@code objectives.driving}. */
public final class Section {
    private final String prefix;
    private final Map<String, Parameter<?>> declared = new LinkedHashMap<>();
    private final Map<String, Optional<Object>> given = new HashMap<>();
    private final Map<String, Map<String, Object>> givenByName = new HashMap<>();
    private final Set<String> mentioned = new HashSet<>();

    Section(String prefix, List<Parameter<?>> parameters) {
        this.prefix = prefix;
        parameters.forEach(parameter -> declared.put(parameter.name(), parameter));
    }

    /** Checks one section of the settings by itself. */
    public static Values read(Layers settings, String prefix, List<Parameter<?>> parameters) {
        Section section = new Section(prefix, parameters);
        List<Fault> faults = new ArrayList<>();
        settings.asMap().forEach((key, text) -> {
            if (section.has(key)) {
                section.set(key, text).ifPresent(message -> faults.add(settings.fault(key, message)));
            } else if (key.equals(prefix) || key.startsWith(prefix + ".")) {
                faults.add(settings.fault(key, "there is no such setting" + Spelling.suggestion(key, section.keys())));
            }
        });
        section.missing().forEach(parameter -> faults.add(section.demand(parameter, "")));
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        return section.values();
    }

    String prefix() {
        return prefix;
    }

    /** Its keys, as they are suggested. */
    List<String> keys() {
        return declared.values().stream().map(this::patternOf).toList();
    }

    boolean has(String key) {
        return parameterOf(key).isPresent();
    }

    /** Takes the value of a key that it {@linkplain #has has}, or says what is wrong with it. */
    Optional<String> set(String key, String text) {
        Parameter<?> parameter = parameterOf(key).orElseThrow();
        mentioned.add(parameter.name());
        try {
            if (isByName(parameter)) {
                String name = Keys.unquoted(key.substring(keyOf(parameter).length() + 1));
                givenByName
                        .computeIfAbsent(parameter.name(), unused -> new TreeMap<>())
                        .put(name, ParameterText.parse(parameter, text));
            } else if (clears(parameter, text)) {
                given.put(parameter.name(), Optional.empty());
            } else {
                given.put(parameter.name(), Optional.of(ParameterText.parse(parameter, text)));
            }
            return Optional.empty();
        } catch (BadInputException wrong) {
            return Optional.of(wrong.faults().get(0).message());
        }
    }

    /** These values where they are given, and the other section's elsewhere. */
    Section over(Section base) {
        Section both = new Section(prefix, List.copyOf(declared.values()));
        for (Section layer : List.of(base, this)) {
            both.given.putAll(layer.given);
            both.mentioned.addAll(layer.mentioned);
            layer.givenByName.forEach((name, numbers) -> both.givenByName
                    .computeIfAbsent(name, unused -> new TreeMap<>())
                    .putAll(numbers));
        }
        return both;
    }

    List<Parameter<?>> missing() {
        return declared.values().stream()
                .filter(parameter -> parameter.isRequired() && !mentioned.contains(parameter.name()))
                .toList();
    }

    Fault demand(Parameter<?> parameter, String alternative) {
        return Fault.at(
                patternOf(parameter),
                "this setting is required (" + parameter.meaning() + "); give it a value" + alternative);
    }

    Values values() {
        Map<String, Object> values = new HashMap<>();
        declared.forEach((name, parameter) -> valueOf(parameter).ifPresent(value -> values.put(name, value)));
        return new Values(declared, values);
    }

    /** Every key that has a value, default or not. */
    Map<String, String> effective() {
        return texts(declared.keySet());
    }

    /** The keys that were given. */
    Map<String, String> stated() {
        Map<String, String> texts = texts(mentioned);
        given.forEach((name, value) -> texts.putIfAbsent(Keys.join(prefix, name), ""));
        return texts;
    }

    private Map<String, String> texts(Set<String> names) {
        Map<String, String> texts = new TreeMap<>();
        declared.values().stream()
                .filter(parameter -> names.contains(parameter.name()))
                .forEach(parameter -> valueOf(parameter).ifPresent(value -> write(keyOf(parameter), value, texts)));
        return texts;
    }

    private static void write(String key, Object value, Map<String, String> texts) {
        if (value instanceof Map<?, ?> numbers) {
            numbers.forEach((name, number) -> write(Keys.join(key, Keys.quoted(name.toString())), number, texts));
        } else {
            texts.put(key, ParameterText.format(value));
        }
    }

    private Optional<?> valueOf(Parameter<?> parameter) {
        Map<String, Object> numbers = givenByName.get(parameter.name());
        if (numbers != null) {
            return Optional.of(Collections.unmodifiableMap(new TreeMap<>(numbers)));
        }
        Optional<Object> value = given.getOrDefault(parameter.name(), Optional.empty());
        return value.isPresent() ? value : parameter.defaultValue();
    }

    private Optional<Parameter<?>> parameterOf(String key) {
        if (!key.startsWith(prefix)) {
            return Optional.empty();
        }
        for (Parameter<?> parameter : declared.values()) {
            String own = keyOf(parameter);
            if (isByName(parameter) ? key.startsWith(own + ".") && key.length() > own.length() + 1 : key.equals(own)) {
                return Optional.of(parameter);
            }
        }
        return Optional.empty();
    }

    private String keyOf(Parameter<?> parameter) {
        return Keys.join(prefix, parameter.name());
    }

    private String patternOf(Parameter<?> parameter) {
        return keyOf(parameter) + (isByName(parameter) ? ".<name>" : "");
    }

    private static boolean isByName(Parameter<?> parameter) {
        return parameter.type() == Parameter.Type.NUMBERS_BY_NAME;
    }

    /** An empty value takes back an earlier one, where the parameter can do without. */
    private static boolean clears(Parameter<?> parameter, String text) {
        boolean saysNone = text.isBlank()
                || (parameter.type() != Parameter.Type.TEXT && text.strip().equals("none"));
        return saysNone && !parameter.isRequired() && parameter.defaultValue().isEmpty();
    }
}
