package rebus.core.loading;

import rebus.api.plugin.Plugin;

/**
 * All that a dropped plugin sees of the program: the JDK and the API. So it may bring any version of any library, even of
 * one that REBUS uses, and a copy of the API that it carries is ignored.
 */
final class PluginParent extends ClassLoader {
    static {
        registerAsParallelCapable();
    }

    PluginParent() {
        super("rebus-api", getPlatformClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (isOfTheApi(name)) {
            return Class.forName(name, false, Plugin.class.getClassLoader());
        }
        // The platform loader also finds the classes of the program's own modules.
        Class<?> type = getPlatformClassLoader().loadClass(name);
        if (!isOfTheJdk(type.getModule())) {
            throw new ClassNotFoundException(name);
        }
        return type;
    }

    /** The package for text is only for REBUS's own modules, which nothing else enforces on the class path. */
    static boolean isOfTheApi(String className) {
        return className.startsWith("rebus.api.") && !className.startsWith("rebus.api.text.");
    }

    static boolean isOfTheJdk(Module module) {
        ClassLoader loader = module.getClassLoader();
        return loader == null
                || loader == getPlatformClassLoader()
                || (module.isNamed() && module.getName().startsWith("jdk."));
    }
}
