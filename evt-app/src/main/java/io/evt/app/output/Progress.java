package io.evt.app.output;

/** A progress bar on standard error. It draws only for a person at a terminal, and may be advanced from any thread. */
public final class Progress implements AutoCloseable {
    private static final int WIDTH = 30;

    private final Console console;
    private final String label;
    private long total;
    private long done;
    private int shown = -1;

    public Progress(Console console, String label) {
        this.console = console;
        this.label = label;
    }

    /** Adds to the work that is to be done. */
    public synchronized void expect(long amount) {
        total += amount;
    }

    public synchronized void advance(long amount) {
        done += amount;
        int percent = (int) Math.min(100, 100 * done / Math.max(1, total));
        if (console.terminal() && percent != shown) {
            shown = percent;
            int filled = percent * WIDTH / 100;
            console.err()
                    .print("\r" + label + " [" + "#".repeat(filled) + " ".repeat(WIDTH - filled) + "] " + percent
                            + "% ");
            console.err().flush();
        }
    }

    /** Wipes the bar. */
    @Override
    public synchronized void close() {
        if (shown >= 0) {
            console.err().print("\r" + " ".repeat(label.length() + WIDTH + 9) + "\r");
            console.err().flush();
            shown = -1;
        }
    }
}
