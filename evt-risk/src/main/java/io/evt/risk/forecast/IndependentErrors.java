package io.evt.risk.forecast;

import io.evt.core.result.Estimate;

/** Combines two sources of uncertainty. */
final class IndependentErrors {
    private IndependentErrors() {}

    /** Given two intervals of one value, from independent errors, adds their arms in quadrature, side by side. */
    static Estimate joined(Estimate first, Estimate second) {
        double value = first.value();
        return Estimate.of(value)
                .withInterval(
                        value - Math.hypot(value - first.lower(), second.value() - second.lower()),
                        value + Math.hypot(first.upper() - value, second.upper() - second.value()));
    }
}
