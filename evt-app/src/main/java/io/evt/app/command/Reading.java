package io.evt.app.command;

import io.evt.io.Dataset;
import io.evt.io.PanelReader;

/** What a command read: series to be studied one by one, or else a panel. */
public sealed interface Reading {
    /** Series to be studied one by one. */
    record Separate(Dataset dataset) implements Reading {}

    /** Series to be studied together. */
    record Together(PanelReader.Joined joined) implements Reading {}
}
