package rebus.core.loading;

/** One jar's part of a preset. The source names the jar and the file. */
public record PresetFile(String preset, int precedence, String source, String text) {}
