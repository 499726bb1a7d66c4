package io.evt.io.date;

import java.util.List;
import java.util.Optional;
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

    /** Returns a shift that has seen what this one has. */
    public ZoneShift copy() {
        ZoneShift copy = new ZoneShift(applies);
        copy.firstOffset = firstOffset;
        copy.firstWasStated = firstWasStated;
        return copy;
    }

    /** Returns what it has learnt from the times so far, to be compared with another's. */
    public List<Object> learnt() {
        return List.of(Optional.ofNullable(firstOffset), firstWasStated);
    }
}
