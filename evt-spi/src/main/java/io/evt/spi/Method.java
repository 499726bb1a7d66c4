package io.evt.spi;

import java.util.List;

/** A method that can be chosen by name. One instance serves all threads, so it must hold no mutable state. */
public interface Method {

    /** Returns the name: lower-case words joined by hyphens, unique among the methods of one kind. */
    String id();

    /** Returns one line that says what the method does. */
    String description();

    /** Returns the parameters that a user may set. */
    default List<Parameter<?>> parameters() {
        return List.of();
    }
}
