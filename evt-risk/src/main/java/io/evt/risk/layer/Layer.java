package io.evt.risk.layer;

import io.evt.core.result.Notice;
import io.evt.core.result.Require;
import io.evt.core.result.SettingException;
import java.io.Serializable;

/**
 * A layer of cover, which pays the part of each claim between its attachment and that plus its limit. It is immutable:
 *
 * <pre>{@code Layer.of(50, 150).withReinstatements(1, 1.0)}</pre>
 *
 * @since 0.2.0
 */
public final class Layer implements Serializable {
    private static final long serialVersionUID = 1L;

    private final double attachment;
    private final double limit;
    private final double reinstatements;
    private final double premiumShare;

    private Layer(double attachment, double limit, double reinstatements, double premiumShare) {
        this.attachment = attachment;
        this.limit = limit;
        this.reinstatements = reinstatements;
        this.premiumShare = premiumShare;
    }

    /**
     * Returns a layer that is reinstated as often as is needed, at no cost.
     *
     * @param limit its width, which may be infinite
     */
    public static Layer of(double attachment, double limit) {
        if (!(Require.finite("attachment", attachment) >= 0 && limit > 0)) {
            throw new SettingException(
                    "A layer needs an attachment of 0 or more and a positive limit, but has %{attachment} and %{limit}.",
                    attachment, limit);
        }
        return new Layer(attachment, limit, Double.POSITIVE_INFINITY, 0);
    }

    /**
     * Returns this layer with a year's cover limited to so many limits after the first.
     *
     * @param share of the premium that is paid again for each whole limit that is reinstated
     */
    public Layer withReinstatements(int count, double share) {
        if (Double.isInfinite(limit) || !(Require.finite("The reinstatement premium", share) >= 0 && share <= 5)) {
            throw new SettingException(
                    "Reinstatements need a layer with a limit, and a premium that is a share, such as 1 for 100%%.");
        }
        return new Layer(attachment, limit, Require.atLeast("reinstatements", count, 0), share);
    }

    /** Returns the size over which a claim reaches the layer. */
    public double attachment() {
        return attachment;
    }

    /** Returns the most that it pays for one claim. */
    public double limit() {
        return limit;
    }

    /** Returns the most that it pays in a year, which may be infinite. */
    public double annualLimit() {
        return (reinstatements + 1) * limit;
    }

    /** Returns what it pays for one claim. */
    public double pays(double claim) {
        return Math.min(limit, Math.max(0, claim - attachment));
    }

    double reinstatements() {
        return reinstatements;
    }

    double premiumShare() {
        return premiumShare;
    }

    /** Returns its usual name, such as {@code 150 xs 50}. */
    @Override
    public String toString() {
        return Notice.of("", "%s xs %s", Double.isInfinite(limit) ? (Object) "unlimited" : (Object) limit, attachment)
                .statement();
    }
}
