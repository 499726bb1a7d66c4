package io.evt.app.analysis;

/** One answer in plain sentences. */
public record Reading(Reading.Topic topic, String text) {

    /** The questions that results answer, in the order of the report's first screen. */
    public enum Topic {
        TAIL("The tail"),
        CLUSTERING("Clustering"),
        RETURN_LEVELS("Return levels"),
        FORECAST("Risk now"),
        EPISODE("An episode"),
        BACKTEST("The backtest");

        private final String label;

        Topic(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }
}
