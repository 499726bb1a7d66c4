package io.evt.spi;

import io.evt.core.result.SettingException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The methods that {@link ServiceLoader} finds, with their ids checked. */
public final class Catalog {
    private static final Pattern ID = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");

    private final List<Entry> entries;

    /**
     * One method, and where it comes from.
     *
     * @param target what it estimates
     * @param method the method
     * @param provider the name of its module, or of its package if it is on the class path
     */
    public record Entry(Target target, Method method, String provider) {}

    private Catalog(List<Entry> entries) {
        this.entries = List.copyOf(entries);
    }

    /** Finds the methods on the module path and the class path. */
    public static Catalog load() {
        List<Entry> entries = new ArrayList<>();
        for (Target target : Target.values()) {
            Set<String> ids = new HashSet<>();
            for (Method method : ServiceLoader.load(target.service(), Catalog.class.getClassLoader())) {
                if (!ids.add(requireId(method.id()))) {
                    throw new ServiceConfigurationError("Two " + target.id() + " methods have the id " + method.id());
                }
                Module module = method.getClass().getModule();
                entries.add(new Entry(
                        target,
                        method,
                        module.isNamed() ? module.getName() : method.getClass().getPackageName()));
            }
        }
        return new Catalog(entries);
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
        return entries;
    }

    /** Returns the methods of one target. */
    public List<Entry> entries(Target target) {
        return entries.stream().filter(entry -> entry.target() == target).toList();
    }

    /**
     * Returns the method with this id.
     *
     * @throws SettingException if there is none
     */
    public Entry find(Target target, String id) {
        List<Entry> candidates = entries(target);
        for (Entry entry : candidates) {
            if (entry.method().id().equals(id)) {
                return entry;
            }
        }
        throw new SettingException(
                "There is no %s method '%s'. Choose from: %s.",
                target.id(),
                id,
                candidates.stream().map(entry -> entry.method().id()).collect(Collectors.joining(", ")));
    }
}
