package rebus.server.routes;

import static rebus.server.access.Audience.OFFICE;
import static rebus.server.http.Operation.onDay;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import rebus.api.day.Day;
import rebus.core.Exporter;
import rebus.io.export.Export;
import rebus.io.export.ExportKind;
import rebus.io.json.Json;
import rebus.server.days.DayVersion;
import rebus.server.days.LoadedDay;
import rebus.server.days.PluginSetup;
import rebus.server.http.Call;
import rebus.server.http.Operation;
import rebus.server.http.Reply;

/** A day as files, in the built-in formats and those of plugins. */
final class ExportRoutes {
    private final DayCalls calls;
    private final Api.Parts parts;

    private record Format(
            String file, String mediaType, Optional<String> plugin, BiFunction<Day, DayVersion, byte[]> content) {}

    ExportRoutes(DayCalls calls, Api.Parts parts) {
        this.calls = calls;
        this.parts = parts;
    }

    List<Operation> operations() {
        return List.of(onDay("GET /exports", OFFICE, this::list), onDay("GET /exports/{file}", OFFICE, this::export));
    }

    List<String> files() {
        return List.copyOf(formats().keySet());
    }

    private Reply list(Call call) {
        return calls.view(
                call,
                live -> Json.array(
                        List.copyOf(formats().values()),
                        format -> Json.object()
                                .put("file", format.file())
                                .put("mediaType", format.mediaType())
                                .put("plugin", format.plugin().orElse(null))
                                .removeNulls()));
    }

    private Reply export(Call call) {
        Map<String, Format> formats = formats();
        Format format = formats.get(call.path("file"));
        if (format == null) {
            throw DayCalls.unknown("there is no such export; ask for one of " + String.join(", ", formats.keySet()));
        }
        LoadedDay loaded = calls.day(call);
        return loaded.read(version -> {
            Day day = version.live().day();
            // With a zone, the export would convert times that are those of the wall clock already.
            Day shown = loaded.options().elapsedTime()
                    ? day
                    : day.toBuilder().zone(null).build();
            byte[] content = format.content().apply(shown, version);
            return Reply.file(format.file(), format.mediaType(), content).revision(version.revision());
        });
    }

    /** By the names of their files. */
    private Map<String, Format> formats() {
        Map<String, Format> formats = new LinkedHashMap<>();
        for (ExportKind kind : ExportKind.values()) {
            formats.put(
                    kind.fileName(),
                    new Format(
                            kind.fileName(),
                            kind.mediaType(),
                            Optional.empty(),
                            (day, version) -> Export.of(day, version.live().plan())
                                    .revision(version.revision())
                                    .twelveHours(
                                            parts.agency().records().settings().usesTwelveHours())
                                    .roads(TravelRoutes.of(day, parts.roads()))
                                    .product(parts.product())
                                    .bytes(kind)));
        }
        PluginSetup setup = parts.days().pluginSetup();
        for (Exporter own : Exporter.all(setup.plugins(), setup.settings())) {
            formats.put(
                    own.fileName(),
                    new Format(
                            own.fileName(),
                            own.mediaType(),
                            Optional.of(own.name()),
                            (day, version) -> own.bytes(day, version.live().plan(), parts.product())));
        }
        return formats;
    }
}
