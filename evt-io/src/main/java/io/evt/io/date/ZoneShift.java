package io.evt.io.date;

import org.jspecify.annotations.Nullable;

/** Puts times on the clock of the first one, so that no hour is repeated or skipped when the zone's offset changes. */
public final class ZoneShift {
    private final boolean applies;
    private @Nullable Long firstOffset;
    private boolean firstWasStated;

    /** Unless it applies, each time stays on its local clock, as stamps that name days must. */
    public ZoneShift(boolean applies) {
        this.applies = applies;
    }

    /** Returns what to add to a local time that is so many seconds ahead of UTC. An offset that is not stated is 0. */
    long of(long offset, boolean stated) {
        if (!applies) {
            return 0;
        }
        if (firstOffset == null) {
            firstOffset = offset;
            firstWasStated = stated;
        }
        return (firstOffset - offset) * Times.SECOND;
    }

    /** Returns how many seconds the clock of all the times is ahead of UTC; null unless they said so. */
    public @Nullable Long offset() {
        return firstWasStated ? firstOffset : null;
    }
}
