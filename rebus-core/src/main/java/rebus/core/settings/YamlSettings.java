package rebus.core.settings;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.Tag;
import rebus.api.BadInputException;
import rebus.api.Fault;

/** Reads YAML as a tree of texts. No object is ever constructed, so the id {@code 007} stays as written and a tag runs nothing. */
final class YamlSettings {
    private static final int DEEPEST = 20;
    private static final int MOST_NODES = 100_000;
    private static final int LONGEST_KEY = 1000;

    private final String source;
    private final List<Setting> settings = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();
    private int visited;

    private YamlSettings(String source) {
        this.source = source;
    }

    static List<Setting> parse(String text, String source) {
        YamlSettings reader = new YamlSettings(source);
        Node root = compose(text);
        if (root instanceof MappingNode) {
            reader.visit("", root, lineOf(root.getStartMark()), 0);
        } else if (root != null && !root.getTag().equals(Tag.NULL)) {
            throw new BadInputException(
                    "line " + lineOf(root.getStartMark()),
                    "this is not a YAML mapping; write key: value, or end the file's name in .properties for key=value");
        }
        if (!reader.faults.isEmpty()) {
            throw new BadInputException(reader.faults);
        }
        return reader.settings;
    }

    private static @Nullable Node compose(String text) {
        LoaderOptions options = new LoaderOptions();
        options.setNestingDepthLimit(DEEPEST);
        options.setCodePointLimit(SettingsFile.MOST_BYTES);
        options.setMaxAliasesForCollections(MOST_NODES);
        try {
            return new Yaml(options).compose(new StringReader(text));
        } catch (MarkedYAMLException wrong) {
            String context = wrong.getContext() == null ? "" : wrong.getContext() + ", ";
            throw new BadInputException(
                    "line " + lineOf(wrong.getProblemMark()),
                    "this is not valid YAML (" + context + wrong.getProblem()
                            + "); indent with spaces, and put odd values in quotes");
        } catch (YAMLException wrong) {
            throw new BadInputException(
                    "", "this cannot be read as YAML (" + wrong.getMessage() + "); write plain keys and values");
        }
    }

    private void visit(String key, Node node, int line, int depth) {
        // Aliases can make a small file stand for a huge or endless tree.
        if (++visited > MOST_NODES || depth > DEEPEST || key.length() > LONGEST_KEY) {
            throw new BadInputException(
                    "line " + line,
                    "the limits are " + MOST_NODES + " keys, " + DEEPEST + " levels and " + LONGEST_KEY
                            + " characters in a key; shorten the file or its aliases");
        }
        Setting here = new Setting(key, node instanceof ScalarNode scalar ? scalar.getValue() : "", source, line);
        if (!Tag.standardTags.contains(node.getTag())) {
            faults.add(here.fault("the tag " + node.getTag() + " means nothing in settings; remove it"));
        } else if (node instanceof MappingNode mapping) {
            visitEntries(key, mapping, depth);
        } else if (!(node instanceof ScalarNode)) {
            faults.add(here.fault("no setting takes a list; write key: value, without dashes or brackets"));
        } else if (!node.getTag().equals(Tag.NULL)) {
            settings.add(here);
        } else if (!Keys.RECORDED_SECTIONS.contains(key)) {
            settings.add(new Setting(key, "", source, line));
        }
    }

    private void visitEntries(String prefix, MappingNode mapping, int depth) {
        List<Setting> merged = new ArrayList<>();
        int first = settings.size();
        for (NodeTuple entry : mapping.getValue()) {
            int line = lineOf(entry.getKeyNode().getStartMark());
            if (!(entry.getKeyNode() instanceof ScalarNode name)) {
                faults.add(Fault.at("line " + line, "this key is not plain text; put it in quotes"));
            } else if (name.getTag().equals(Tag.MERGE)) {
                int start = settings.size();
                visit(prefix, entry.getValueNode(), line, depth + 1);
                merged.addAll(settings.subList(start, settings.size()));
                settings.subList(start, settings.size()).clear();
            } else {
                visit(Keys.join(prefix, name.getValue()), entry.getValueNode(), line, depth + 1);
            }
        }
        if (!merged.isEmpty()) {
            Set<String> own = Set.copyOf(settings.subList(first, settings.size()).stream()
                    .map(Setting::key)
                    .toList());
            merged.stream().filter(setting -> !own.contains(setting.key())).forEach(settings::add);
        }
    }

    private static int lineOf(@Nullable Mark mark) {
        return mark == null ? 1 : mark.getLine() + 1;
    }
}
