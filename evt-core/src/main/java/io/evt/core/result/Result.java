package io.evt.core.result;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * The neutral document of one analysis, from which text, JSON, CSV and the report are all written. It is immutable,
 * and its entries keep the order in which they were added.
 */
public final class Result {
    private final Status status;
    private final Map<String, Object> settings;
    private final Map<String, Estimate> values;
    private final Set<String> levels;
    private final Map<String, Table> tables;
    private final Map<String, Table> details;
    private final List<Warning> warnings;

    private Result(Builder builder) {
        status = builder.status;
        settings = Collections.unmodifiableMap(new LinkedHashMap<>(builder.settings));
        values = Collections.unmodifiableMap(new LinkedHashMap<>(builder.values));
        levels = Set.copyOf(builder.levels);
        tables = Collections.unmodifiableMap(new LinkedHashMap<>(builder.tables));
        details = Collections.unmodifiableMap(new LinkedHashMap<>(builder.details));
        warnings = List.copyOf(builder.warnings);
    }

    /** Starts an empty result with the status {@link Status#OK}. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a result that holds nothing but the cause of its failure. */
    public static Result failed(Warning cause) {
        return builder().status(Status.FAILED).warning(cause).build();
    }

    /** Returns how far the result can be trusted. */
    public Status status() {
        return status;
    }

    /** Returns the settings that were given or chosen: numbers, strings and booleans. */
    public Map<String, Object> settings() {
        return settings;
    }

    /** Returns the named estimates. */
    public Map<String, Estimate> values() {
        return values;
    }

    /** Returns one estimate, which must be present. */
    public Estimate value(String name) {
        Estimate estimate = values.get(name);
        if (estimate == null) {
            throw new IllegalArgumentException("No value '" + name + "' among " + values.keySet());
        }
        return estimate;
    }

    /** Returns the short tables that are part of the answer, such as return levels. */
    public Map<String, Table> tables() {
        return tables;
    }

    /** Returns the long tables behind charts, such as a path over a tuning parameter. */
    public Map<String, Table> details() {
        return details;
    }

    /** Returns the short or long table of this name. */
    public Optional<Table> table(String name) {
        return Optional.ofNullable(tables.getOrDefault(name, details.get(name)));
    }

    /** Returns the reasons to distrust the result; for a failure, the first is its cause. */
    public List<Warning> warnings() {
        return warnings;
    }

    /** Returns a builder that starts from this result. */
    public Builder toBuilder() {
        return builder().include(this);
    }

    /** Returns this result with its levels negated. Minima are analysed as negated maxima; this restores their sign. */
    public Result mirrored() {
        Builder mirrored = toBuilder();
        levels.forEach(name -> mirrored.value(name, value(name).affine(0, -1)));
        mirrored.tables.replaceAll((name, table) -> table.mirrored());
        mirrored.details.replaceAll((name, table) -> table.mirrored());
        return mirrored.build();
    }

    /** Collects the parts of a result. A later entry replaces an earlier one of the same name. */
    public static final class Builder {
        private Status status = Status.OK;
        private final Map<String, Object> settings = new LinkedHashMap<>();
        private final Map<String, Estimate> values = new LinkedHashMap<>();
        private final Set<String> levels = new HashSet<>();
        private final Map<String, Table> tables = new LinkedHashMap<>();
        private final Map<String, Table> details = new LinkedHashMap<>();
        private final Set<Warning> warnings = new LinkedHashSet<>();

        private Builder() {}

        /** Sets the status, unless it is already worse. */
        public Builder status(Status newStatus) {
            if (newStatus.compareTo(status) > 0) {
                status = newStatus;
            }
            return this;
        }

        /** Records a setting: a number, a string, a boolean, or an enum constant, which is spelt {@code like-this}. */
        public Builder setting(String name, Object value) {
            settings.put(name, value instanceof Enum<?> constant ? spelling(constant) : Table.requirePlain(value));
            return this;
        }

        /** Adds an estimate. */
        public Builder value(String name, Estimate estimate) {
            values.put(name, Objects.requireNonNull(estimate));
            return this;
        }

        /** Adds a number with no measure of uncertainty. */
        public Builder value(String name, double value) {
            return value(name, Estimate.of(value));
        }

        /** Adds an estimate that is a point on the data's own axis; see {@link Result#mirrored}. */
        public Builder level(String name, Estimate estimate) {
            levels.add(name);
            return value(name, estimate);
        }

        /** Adds a point on the data's own axis, such as a threshold, with no measure of uncertainty. */
        public Builder level(String name, double value) {
            return level(name, Estimate.of(value));
        }

        /** Adds a short table that is part of the answer. */
        public Builder table(String name, Table table) {
            tables.put(name, Objects.requireNonNull(table));
            return this;
        }

        /** Adds a long table that is shown only on request. */
        public Builder detail(String name, Table table) {
            details.put(name, Objects.requireNonNull(table));
            return this;
        }

        /** Adds a warning. */
        public Builder warning(Warning warning) {
            warnings.add(Objects.requireNonNull(warning));
            return this;
        }

        /** Adds several warnings. */
        public Builder warnings(List<Warning> more) {
            more.forEach(this::warning);
            return this;
        }

        /** Adds everything in another result. */
        public Builder include(Result other) {
            settings.putAll(other.settings);
            values.putAll(other.values);
            levels.addAll(other.levels);
            tables.putAll(other.tables);
            details.putAll(other.details);
            return status(other.status).warnings(other.warnings);
        }

        /** Returns the result. */
        public Result build() {
            return new Result(this);
        }
    }

    /** Returns an enum constant as results and the command line spell it: {@code L_MOMENTS} is {@code l-moments}. */
    public static String spelling(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
