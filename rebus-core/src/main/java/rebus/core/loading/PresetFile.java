package rebus.core.loading;

/** One jar's part of a preset. The source names the jar and the file. */
public record PresetFile(String preset, int precedence, String source, String text, Class<?> provider) {
    /** Told by the package, since a program may have merged all its jars into one. */
    public boolean isShippedWith(Declaration declared) {
        Class<?> plugin = declared.plugin().getClass();
        return plugin.getClassLoader() == provider.getClassLoader()
                && (plugin.getPackageName() + ".").startsWith(provider.getPackageName() + ".");
    }
}
