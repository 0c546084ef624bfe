package rebus.server.record;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import rebus.io.json.Json;

class ListEditsTest {
    @Test
    void anyListIsRebuiltFromAnyOther() {
        Random random = new Random(1);
        for (int round = 0; round < 2000; round++) {
            List<Integer> before =
                    random.ints(random.nextInt(20), 0, 12).boxed().toList();
            List<Integer> after = random.ints(random.nextInt(20), 0, 12).boxed().toList();
            ObjectNode outcome = Json.object();
            edits(before, after).ifPresent(edits -> outcome.set("list", edits));

            List<Integer> rebuilt = Json.read(
                    outcome,
                    "",
                    root -> ListEdits.applied(
                            before, root.get("list"), item -> item.integer().orElseThrow()));

            assertThat(rebuilt).isEqualTo(after);
        }
    }

    @Test
    void onlyWhatChangedIsWritten() {
        List<Integer> before = IntStream.range(0, 1000).boxed().toList();
        List<Integer> after = new ArrayList<>(before);
        after.set(10, -1);
        after.remove(900);

        assertThat(edits(before, after).orElseThrow()).hasToString("[[0,10],-1,[11,900],[901,1000]]");
        assertThat(edits(before, new ArrayList<>(before))).isEmpty();
    }

    private static Optional<JsonNode> edits(List<Integer> before, List<Integer> after) {
        return ListEdits.between(before, after, IntNode::valueOf);
    }
}
