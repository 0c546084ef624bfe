package rebus.io.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rebus.io.Samples;

class SchemaTest {
    private static final Path ROOT = Path.of(System.getProperty("rebus.root"));

    private static String source(String format) throws IOException {
        return Files.readString(ROOT.resolve("docs/schemas/" + format + ".schema.json"));
    }

    private static List<?> errors(String format, String file) throws IOException {
        Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(source(format));
        return schema.validate(file, InputFormat.JSON);
    }

    @Test
    void whatIsWrittenIsValid() throws IOException {
        assertThat(errors("day", Samples.DAY)).isEmpty();
        assertThat(errors("plan", Samples.PLAN)).isEmpty();
        assertThat(errors("day", Files.readString(ROOT.resolve("examples/copenhagen.json"))))
                .isEmpty();
    }

    @Tag("public-data")
    @Test
    void thePublicDaysAreValid() throws IOException {
        try (Stream<Path> files = Files.list(Samples.publicData("days"))) {
            assertThat(files)
                    .isNotEmpty()
                    .allSatisfy(file ->
                            assertThat(errors("day", Files.readString(file))).isEmpty());
        }
    }

    @Test
    void theyKnowTheFieldsThatTheReadersKnow() throws IOException {
        assertThat(fields("day", "")).hasSameElementsAs(DayReader.DAY_FIELDS);
        assertThat(fields("day", "/$defs/place")).hasSameElementsAs(DayReader.PLACE_FIELDS);
        assertThat(fields("day", "/$defs/vehicle")).hasSameElementsAs(DayReader.VEHICLE_FIELDS);
        assertThat(fields("day", "/$defs/taxi")).hasSameElementsAs(DayReader.TAXI_FIELDS);
        assertThat(fields("day", "/$defs/request")).hasSameElementsAs(DayReader.REQUEST_FIELDS);
        assertThat(fields("plan", "")).hasSameElementsAs(PlanReader.PLAN_FIELDS);
        assertThat(fields("plan", "/$defs/stop")).hasSameElementsAs(PlanReader.STOP_FIELDS);
    }

    private static List<String> fields(String format, String pointer) throws IOException {
        JsonNode properties = new ObjectMapper().readTree(source(format)).at(pointer + "/properties");
        return properties.propertyStream().map(entry -> entry.getKey()).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            day  | "format": 1                   | "format": 2
            day  | "priority"                    | "urgency"
            day  | "5m"                          | "soon"
            day  | "08:10"                       | "8.10"
            day  | "lat": 55.67,                 | "lat": 95.67,
            day  | {"seat": 6}                   | {"seat": 1.5}
            day  | "pickup": ["10:00", "10:30"], | ''
            day  | 700.5                         | -1
            plan | "kind": "break"               | "kind": "lunch"
            plan | "job": "lunch",               | ''
            plan | "no-show"                     | "gone"
            """)
    void theyRefuseWhatTheReadersRefuse(String format, String right, String wrong) throws IOException {
        String file = (format.equals("day") ? Samples.DAY : Samples.PLAN).replace(right, wrong);

        assertThat(errors(format, file)).isNotEmpty();
        assertThat(Samples.faults(format.equals("day") ? () -> Samples.day(file) : () -> Samples.plan(file)))
                .isNotEmpty();
    }
}
