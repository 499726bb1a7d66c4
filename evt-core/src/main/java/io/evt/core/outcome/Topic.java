package io.evt.core.outcome;

/**
 * The question that a {@link Finding} answers. It is no enum, since more will be added.
 *
 * @since 0.2.0
 */
public final class Topic {
    /** How heavy the tail is. */
    public static final Topic TAIL = new Topic(1, "The tail");

    /** How the extremes cluster. */
    public static final Topic CLUSTERING = new Topic(2, "Clustering");

    /** What is passed once in so many years. */
    public static final Topic RETURN_LEVELS = new Topic(3, "Return levels");

    /** How bad the next step can be. */
    public static final Topic FORECAST = new Topic(4, "Risk now");

    /** What a whole cluster amounts to. */
    public static final Topic EPISODE = new Topic(5, "An episode");

    /** Whether past forecasts held. */
    public static final Topic BACKTEST = new Topic(6, "The backtest");

    /**
     * Which of several forecasters are the best.
     *
     * @since 0.2.0
     */
    public static final Topic COMPARISON = new Topic(7, "The comparison");

    /**
     * Whether the extremes of two series come together.
     *
     * @since 0.2.0
     */
    public static final Topic DEPENDENCE = new Topic(8, "Together");

    /**
     * How seldom they do.
     *
     * @since 0.2.0
     */
    public static final Topic JOINT_RETURNS = new Topic(9, "Both at once");

    /**
     * What the others do when one series is extreme.
     *
     * @since 0.2.0
     */
    public static final Topic STRESS = new Topic(10, "Under stress");

    /**
     * Where a portfolio's risk comes from.
     *
     * @since 0.2.0
     */
    public static final Topic CONTRIBUTIONS = new Topic(11, "The holdings");

    /**
     * How much likelier an event has become.
     *
     * @since 0.2.0
     */
    public static final Topic ATTRIBUTION = new Topic(12, "The change");

    /**
     * What a layer is expected to pay.
     *
     * @since 0.2.0
     */
    public static final Topic PRICE = new Topic(13, "The price");

    /**
     * What a year's claims can add up to.
     *
     * @since 0.2.0
     */
    public static final Topic ANNUAL_TOTAL = new Topic(14, "A bad year");

    private final int place;
    private final String label;

    private Topic(int place, String label) {
        this.place = place;
        this.label = label;
    }

    /** Returns where its findings stand among those of one series. */
    int place() {
        return place;
    }

    /** Returns a heading for it. */
    public String label() {
        return label;
    }

    @Override
    public String toString() {
        return label;
    }
}
