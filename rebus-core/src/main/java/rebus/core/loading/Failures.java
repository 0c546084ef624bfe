package rebus.core.loading;

import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.ServiceConfigurationError;

/** Words what a plugin has thrown. */
public final class Failures {
    static final String NEWER_API = "it was built for a newer REBUS; upgrade REBUS, or build it against this one";
    static final String ADD_LIBRARY = "put the plugin and its libraries together in a subfolder of the plugin folder";

    private Failures() {}

    /** Words that follow the name of the plugin or its class, such as "needs the class ...". */
    public static String describe(Throwable thrown) {
        if (isWrapper(thrown) && thrown.getCause() != null) {
            return describe(thrown.getCause());
        }
        String detail = String.valueOf(thrown.getMessage());
        if (thrown instanceof LoadingFault) {
            return detail;
        }
        if (thrown instanceof UnsupportedClassVersionError) {
            int release = Runtime.version().feature();
            return "was built for a newer Java than " + release + "; build it with --release " + release
                    + ", or run REBUS on a newer Java";
        }
        if (thrown instanceof ClassNotFoundException
                || (thrown instanceof NoClassDefFoundError && !detail.contains(" "))) {
            return lacks(detail.replace('/', '.'));
        }
        if ((thrown instanceof NoSuchMethodError || thrown instanceof NoSuchFieldError)
                && detail.contains("rebus.api.")) {
            return "uses " + detail + ", which this REBUS does not have: " + NEWER_API;
        }
        return "threw " + thrown + placeOf(thrown);
    }

    static String lacks(String className) {
        if (PluginParent.isOfTheApi(className)) {
            return "needs " + className + ", which this REBUS does not have: " + NEWER_API;
        }
        if (className.startsWith("java.")) {
            return "needs " + className + ", which this Java does not offer; start Java with --add-modules ALL-DEFAULT,"
                    + " or use a newer one";
        }
        return "needs the class " + className + ", which is missing; " + adviceOn(className);
    }

    static String adviceOn(String missing) {
        return missing.matches("rebus\\.(core|io|api\\.text)\\b.*")
                ? "a plugin can use no part of REBUS but its API"
                : ADD_LIBRARY;
    }

    private static boolean isWrapper(Throwable thrown) {
        return thrown instanceof InvocationTargetException
                || thrown instanceof ExceptionInInitializerError
                || thrown instanceof ServiceConfigurationError;
    }

    /** The innermost line outside the JDK and the API, which is most likely the author's own. */
    private static String placeOf(Throwable thrown) {
        return Arrays.stream(thrown.getStackTrace())
                .filter(frame ->
                        !frame.getClassName().matches("(java|jdk|sun|rebus\\.api|rebus\\.core\\.settings)\\..*"))
                .filter(frame -> frame.getFileName() != null)
                .findFirst()
                .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
                .orElse("");
    }
}
