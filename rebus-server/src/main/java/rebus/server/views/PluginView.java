package rebus.server.views;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import rebus.api.plugin.Parameter;
import rebus.api.text.ParameterText;
import rebus.core.LoadedPlugin;
import rebus.core.Plugins;
import rebus.core.Settings;
import rebus.core.live.LiveDay;
import rebus.io.json.Json;
import rebus.io.json.PlanWriter;

/** Plugins' declarations, from which a page can make its forms. */
public final class PluginView {
    private PluginView() {}

    /** Whether a call may set it. Free text could be the name of a file, a host or a class that the plugin opens. */
    public static boolean isSettable(LoadedPlugin plugin, Parameter<?> parameter) {
        return plugin.kind().isRecorded()
                && (parameter.type() != Parameter.Type.TEXT
                        || !parameter.choices().isEmpty());
    }

    /** Every plugin. */
    public static JsonNode plugins(Plugins plugins) {
        return Json.array(plugins.list(), PluginView::plugin);
    }

    /** A day's settings, with the declarations. */
    public static ObjectNode settings(LiveDay live, long revision, Plugins plugins) {
        ObjectNode node = Json.object().put("revision", revision);
        live.settings().forEach(node.putObject("values")::put);
        node.set("plugins", plugins(plugins));
        ArrayNode general = node.putArray("general");
        for (String section : List.of("", "live")) {
            Settings.none()
                    .sections()
                    .getOrDefault(section, List.of())
                    .forEach(parameter -> general.add(parameter(section, parameter, true)));
        }
        return node;
    }

    private static ObjectNode plugin(LoadedPlugin plugin) {
        return Json.object()
                .put("kind", PlanWriter.word(plugin.kind()))
                .put("name", plugin.name())
                .put("description", plugin.description())
                .put("jar", plugin.jar())
                .put("keyPrefix", plugin.keyPrefix())
                .set(
                        "parameters",
                        Json.array(
                                plugin.parameters(),
                                parameter -> parameter(plugin.keyPrefix(), parameter, isSettable(plugin, parameter))));
    }

    private static ObjectNode parameter(String prefix, Parameter<?> parameter, boolean settable) {
        Parameter.Type type = parameter.type();
        ObjectNode node = Json.object()
                .put("key", prefix.isEmpty() ? parameter.name() : prefix + "." + parameter.name())
                .put("name", parameter.name())
                .put("type", PlanWriter.word(type))
                .put("meaning", parameter.meaning())
                .put("required", parameter.isRequired())
                .put("settable", settable);
        if (type != Parameter.Type.NUMBERS_BY_NAME) {
            parameter.defaultValue().ifPresent(value -> node.put("default", ParameterText.format(value)));
        }
        if (type == Parameter.Type.NUMBER || type == Parameter.Type.INTEGER || type == Parameter.Type.NUMBERS_BY_NAME) {
            node.set("min", Json.number(parameter.min()));
            node.set("max", Json.number(parameter.max()));
        }
        if (!parameter.choices().isEmpty()) {
            node.set("choices", Json.array(parameter.choices(), TextNode::valueOf));
        }
        return node.removeNulls();
    }
}
