package io.evt.spi;

import io.evt.core.result.SettingException;
import io.evt.core.result.Warning;
import java.lang.module.FindException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The methods that {@link ServiceLoader} finds, and those of plugin jars, with their ids checked. It is immutable. A method
 * that cannot be loaded is left out and listed among the {@linkplain #problems problems}; the rest are unaffected.
 */
public final class Catalog {
    private static final Pattern ID = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");

    private final List<Entry> entries = new ArrayList<>();
    private final List<Warning> problems = new ArrayList<>();

    /**
     * One method, and where it comes from.
     *
     * @param target what it estimates
     * @param method the method
     * @param provider the name of its plugin jar, else of its module, else of its package
     */
    public record Entry(Target target, Method method, String provider) {}

    private Catalog() {}

    /** Finds the methods on the module path and the class path. */
    public static Catalog load() {
        Catalog catalog = new Catalog();
        for (Target target : Target.values()) {
            // The built-in methods go first, so that no other can take one of their ids.
            ServiceLoader.load(target.service(), Catalog.class.getClassLoader()).stream()
                    .sorted(Comparator.comparing(
                            provider -> !provider.type().getName().matches("io\\.evt\\.\\w+\\.provider\\..*")))
                    .forEach(provider -> {
                        Module module = provider.type().getModule();
                        catalog.add(
                                target,
                                provider,
                                module.isNamed()
                                        ? module.getName()
                                        : provider.type().getPackageName());
                    });
        }
        return catalog;
    }

    /**
     * Returns this catalog with the plugins in a folder, or in one jar. Plugins are trusted code: they run with all the
     * rights of this process.
     *
     * <p>A jar that provides no method is a dependency of the plugins beside it, as are the jars in a subfolder
     * {@code lib}. Any other subfolder is a plugin folder of its own, which keeps conflicting dependencies apart.
     */
    public Catalog withPlugins(Path folderOrJar) {
        Catalog more = new Catalog();
        more.entries.addAll(entries);
        more.problems.addAll(problems);
        new PluginFolder(more).load(folderOrJar);
        return more;
    }

    void add(Target target, Supplier<? extends Method> factory, String provider) {
        try {
            Method method = target.service().cast(factory.get());
            String id = requireId(method.id());
            Objects.requireNonNull(method.description(), "its description is null");
            if (method.parameters().stream().map(Parameter::name).distinct().count()
                    < method.parameters().size()) {
                throw new SettingException("two of its parameters have one name");
            }
            entries(target).stream()
                    .filter(entry -> entry.method().id().equals(id))
                    .findFirst()
                    .ifPresentOrElse(
                            owner -> problems.add(Warning.of(
                                    "duplicate-id",
                                    "%s: its %s method '%s' was left out, because %s has that id. Give it another.",
                                    provider,
                                    target.id(),
                                    id,
                                    owner.provider())),
                            () -> entries.add(new Entry(target, method, provider)));
        } catch (RuntimeException | LinkageError | ServiceConfigurationError | AssertionError e) {
            report(provider, e);
        }
    }

    void report(String provider, Throwable failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        if (cause instanceof UnsupportedClassVersionError
                || String.valueOf(cause.getMessage()).contains("major.minor")) {
            problems.add(Warning.of(
                    "newer-java",
                    "%s was built for a newer Java than this runtime's %d, and was left out. Build it with --release 17.",
                    provider,
                    Runtime.version().feature()));
        } else {
            String remedy = cause instanceof ClassNotFoundException || cause instanceof FindException
                    ? "Put its dependencies beside it."
                    : "Rebuild it, or remove it.";
            problems.add(Warning.of(
                    "broken-plugin",
                    "%s could not be loaded (%s). %s",
                    provider,
                    cause.getClass().getSimpleName() + ": " + cause.getMessage(),
                    remedy));
        }
    }

    void report(Warning problem) {
        problems.add(problem);
    }

    static String requireId(String id) {
        if (!ID.matcher(id).matches() || id.equals("all")) {
            throw new SettingException(
                    "'%s' is not a valid name: use lower-case words joined by hyphens, other than 'all'.", id);
        }
        return id;
    }

    /** Returns every method. */
    public List<Entry> entries() {
        return List.copyOf(entries);
    }

    /** Returns the methods of one target. */
    public List<Entry> entries(Target target) {
        return entries.stream().filter(entry -> entry.target() == target).toList();
    }

    /** Returns what could not be loaded, each with the name of its jar. */
    public List<Warning> problems() {
        return List.copyOf(problems);
    }

    /**
     * Returns the method with this id.
     *
     * @throws SettingException if there is none
     */
    public Entry find(Target target, String id) {
        List<Entry> candidates = entries(target);
        return candidates.stream()
                .filter(entry -> entry.method().id().equals(id))
                .findFirst()
                .orElseThrow(() -> new SettingException(
                        "There is no %s method '%s'. Choose from: %s.",
                        target.id(),
                        id,
                        candidates.stream().map(entry -> entry.method().id()).collect(Collectors.joining(", "))));
    }
}
