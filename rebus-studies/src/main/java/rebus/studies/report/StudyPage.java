package rebus.studies.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import rebus.api.text.Quantities;
import rebus.io.page.Html;
import rebus.studies.design.Measure;
import rebus.studies.design.Study;
import rebus.studies.findings.Estimate;
import rebus.studies.findings.Findings;
import rebus.studies.paper.Growth;
import rebus.studies.running.Result;

/** A study's report: one page that works offline. */
public final class StudyPage {
    private static final int MOST_FAILURES = 50;

    private final Findings findings;
    private final Study study;
    private final TradeOffChart chart;
    private final Html html;

    private StudyPage(Findings findings) {
        this.findings = findings;
        study = findings.study();
        chart = new TradeOffChart(findings);
        html = Html.page(study.title(), Html.style(StudyPage.class.getResourceAsStream("study.css")) + chart.style());
    }

    /** The page, with the test of section 6 if it was made. */
    public static String of(Findings findings, Optional<Growth> growth, JsonNode provenance) {
        StudyPage page = new StudyPage(findings);
        page.heading();
        if (findings.study().brief().isPaper()) {
            page.tableOne();
        }
        growth.ifPresent(page::growth);
        page.comparisons();
        page.failures();
        page.provenance(provenance);
        return page.html.finish();
    }

    private void heading() {
        html.add("h1", study.title());
        html.open("div", "class", "tiles");
        tile(study.variants().size(), "Settings", false);
        tile(study.days().size(), "Days", false);
        tile(study.seeds().size(), "Seeds", false);
        tile(findings.results().size(), "Runs", false);
        tile(findings.failed().size(), "Failed", !findings.failed().isEmpty());
        html.close();
        if (findings.missing() > 0) {
            html.add(
                    "p",
                    "The study was interrupted with " + findings.missing()
                            + " runs to go. The same command resumes it.",
                    "class",
                    "warning");
        }
        if (!findings.failed().isEmpty()) {
            html.add(
                    "p",
                    "Failed runs are in no mean, so means may cover different days. Paired differences use only the days"
                            + " that both settings finished.",
                    "class",
                    "warning");
        }
    }

    private void tile(int number, String label, boolean alarming) {
        html.tile(Quantities.fixed(number, 0), label, alarming);
    }

    private void tableOne() {
        html.section("table-one", "Beside Table 1");
        note("The paper's one day is unpublished, so ours are generated and the levels differ. What can be compared is"
                + " the order within a column. Cases 1 to 4 minimise driving, waiting, deviation and capacity slack.");
        table(Tabulation.besideTableOne(findings)).close();
        html.section("stars", "Do the stars hold?");
        note("A star holds if its case is below each other case by more than the paired 95% interval, and does not if"
                + " another case is that far below it.");
        table(Tabulation.stars(findings)).close();
    }

    private void growth(Growth growth) {
        html.section("growth", "Does time grow with jobs squared times vehicles?");
        note("Section 6 says so. These are the times of insertion alone under case 1 on this machine, and the exponents"
                + " that fit them best, with 95% intervals.");
        table(Tabulation.exponents(growth));
        table(Tabulation.timings(growth)).close();
    }

    private void comparisons() {
        boolean several = study.variants().size() > 1;
        if (several) {
            chart.draw(html);
        }
        html.section("means", "Means");
        note("With 95% confidence intervals. "
                + (study.days().size() > 1 ? "Each day is one sample." : "There is one day, so each seed is a sample.")
                + " Statistics cover the own fleet, without taxis.");
        tables(-1, (variant, measure) -> cell(Numerals.mean(findings.mean(variant, measure)), ""));
        html.close();
        if (several) {
            html.section("differences", "Paired differences");
            note("Each setting less \"" + study.variants().get(study.baseline()).name() + "\" on the same day and seed."
                    + " Bold marks a 95% interval that excludes zero: green for better, red for worse. Among many"
                    + " differences, about one in twenty that are really zero is marked by chance.");
            tables(study.baseline(), this::difference);
            html.close();
        }
    }

    private void difference(int variant, Measure measure) {
        Estimate difference = findings.difference(variant, study.baseline(), measure);
        boolean clear = difference.isAbove(0) || difference.isBelow(0);
        String judgement = difference.isAbove(0) == measure.higherIsBetter() ? "better" : "worse";
        // Costs under different weights are not better or worse than each other.
        cell(Numerals.difference(difference), clear && !measure.isCost() ? judgement : "");
    }

    private void cell(String text, String mark) {
        html.add("td", text, "class", "number " + mark);
    }

    /** One for each topic, with a row for each variant but the one left out. */
    private void tables(int leftOut, BiConsumer<Integer, Measure> cell) {
        Map<Measure.Topic, List<Measure>> topics = new LinkedHashMap<>();
        findings.measures()
                .forEach(measure -> topics.computeIfAbsent(measure.topic(), topic -> new ArrayList<>())
                        .add(measure));
        topics.forEach((topic, measures) -> {
            html.add("h3", topic.heading()).open("div", "class", "scroll").open("table");
            html.open("thead").open("tr").add("th", "Setting");
            measures.forEach(measure -> html.add("th", measure.heading(), "class", "number", "title", measure.key()));
            html.close().close().open("tbody");
            for (int variant = 0; variant < study.variants().size(); variant++) {
                if (variant != leftOut) {
                    row(variant, measures, cell);
                }
            }
            html.close().close().close();
        });
    }

    private void row(int variant, List<Measure> measures, BiConsumer<Integer, Measure> cell) {
        html.open("tr").open("td").add("span", (variant + 1) + ". ", "class", "muted");
        html.text(study.variants().get(variant).name()).close();
        measures.forEach(measure -> cell.accept(variant, measure));
        html.close();
    }

    private void failures() {
        List<Result> failed = findings.failed();
        if (failed.isEmpty()) {
            return;
        }
        html.section("failures", "Failed runs");
        List<List<String>> rows = failed.stream()
                .limit(MOST_FAILURES)
                .map(result -> List.of(
                        study.variantOf(result.run()),
                        study.dayOf(result.run()),
                        Long.toString(result.run().seed()),
                        result.error()))
                .toList();
        html.table(List.of("Setting", "Day", "Seed", "Why"), rows, 4);
        note("runs.csv has them all. The same command tries them again.");
        html.close();
    }

    private void provenance(JsonNode provenance) {
        JsonNode program = provenance.path("program");
        html.section("provenance", "To repeat it");
        note("Made by " + program.path("name").asText() + " "
                + program.path("version").asText() + " on Java "
                + program.path("java").asText()
                + " from the study below, on the days " + study.days().get(0).name() + " to "
                + study.days().get(study.days().size() - 1).name() + ". provenance.json has every setting and hash.");
        html.add("pre", study.brief().text());
        List<JsonNode> jarLists = new ArrayList<>(List.of(program.path("jars")));
        jarLists.addAll(provenance.findValues("pluginJars"));
        List<List<String>> jars = jarLists.stream()
                .flatMap(list -> list.properties().stream())
                .map(jar -> List.of(jar.getKey(), jar.getValue().asText()))
                .distinct()
                .toList();
        html.table(List.of("Jar", "SHA-256"), jars, 2).close();
    }

    private void note(String text) {
        html.add("p", text, "class", "muted");
    }

    private Html table(Tabulation table) {
        return html.table(table.headings(), table.rows(), table.firstNumeric());
    }
}
