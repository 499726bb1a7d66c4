package io.evt.core.outcome;

/**
 * One answer in plain sentences.
 *
 * @param topic the question that it answers
 * @param text the answer, whose wording may change between versions
 * @since 0.2.0
 */
public record Finding(Topic topic, String text) {
    @Override
    public String toString() {
        return text;
    }
}
