package rebus.core.loading;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rebus.api.plan.Statistic;
import rebus.api.plugin.ExportFormat;
import rebus.api.plugin.PlanStatistic;
import rebus.api.plugin.Plugin;

/** Checks what statistics and export formats declare, which goes into files, their names and HTTP headers. */
final class OutputDeclarations {
    private static final Pattern EXTENSION = Pattern.compile("[a-z0-9]{1,16}(\\.[a-z0-9]{1,16}){0,2}");
    private static final Pattern MEDIA_TYPE = Pattern.compile("[\\w.+-]+/[\\w.+-]+(;[ -~]*)?");

    private OutputDeclarations() {}

    static void check(Plugin plugin, String name) {
        if (plugin instanceof PlanStatistic statistic) {
            if (name.equals("vehicles")
                    || Stream.of(Statistic.values()).anyMatch(own -> own.key().equals(name))) {
                throw new LoadingFault(
                        "cannot be called \"" + name + "\", which a plan's statistics have already; rename it");
            }
            String label = statistic.label();
            if (label == null || label.isBlank() || statistic.unit() == null) {
                throw new LoadingFault(
                        "lacks its label or unit; return a few words from label(), and \"\" for no unit");
            }
        }
        if (plugin instanceof ExportFormat format) {
            require(EXTENSION, format.extension(), "extension", "csv, without a dot");
            require(MEDIA_TYPE, format.mediaType(), "media type", "text/csv; charset=utf-8");
        }
    }

    private static void require(Pattern form, @Nullable String text, String what, String example) {
        if (text == null || !form.matcher(text).matches()) {
            throw new LoadingFault("declares the " + what + " \"" + text + "\"; write it like " + example);
        }
    }
}
