package io.evt.joint.logistic;

import java.util.List;

/**
 * The laws of a pair of extremes, G = exp(−V). With z = −ln F for each margin, V is of degree one in (z₁, z₂).
 *
 * @since 0.2.0
 */
public enum Family {
    /** V = (z₁^(1/α) + z₂^(1/α))^α. It is independent at α = 1. */
    LOGISTIC("alpha"),
    /** The logistic on the shares ψ₁ and ψ₂ of each, with the rest independent. */
    ASYMMETRIC("alpha", "psi1", "psi2"),
    /** V = z₁ + z₂ − (z₁^−r + z₂^−r)^(−1/r). */
    NEGATIVE("r"),
    /** V = z₁Φ(1/r + (r/2) ln(z₁/z₂)) + z₂Φ(1/r + (r/2) ln(z₂/z₁)), the limit of normal pairs. */
    HUSLER_REISS("r");

    private final String names;

    Family(String... names) {
        this.names = String.join(" ", names);
    }

    List<String> parameters() {
        return List.of(names.split(" ", -1));
    }
}
