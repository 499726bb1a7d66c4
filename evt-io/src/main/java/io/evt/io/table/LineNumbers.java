package io.evt.io.table;

import java.util.Arrays;

/** The line on which each row stands. Only the jumps are stored, since most rows follow the one before. */
final class LineNumbers {
    private int[] rows = new int[4];
    private int[] lines = new int[4];
    private int jumps;
    private int size;

    void add(int line) {
        if (jumps == 0 || line != lines[jumps - 1] + size - rows[jumps - 1]) {
            if (jumps == rows.length) {
                rows = Arrays.copyOf(rows, 2 * jumps);
                lines = Arrays.copyOf(lines, 2 * jumps);
            }
            rows[jumps] = size;
            lines[jumps++] = line;
        }
        size++;
    }

    /** Adds the lines of other rows, which were counted from after some line. */
    void addAll(LineNumbers other, int linesBefore) {
        for (int jump = 0; jump < other.jumps; jump++) {
            add(linesBefore + other.lines[jump]);
            size += (jump + 1 < other.jumps ? other.rows[jump + 1] : other.size) - other.rows[jump] - 1;
        }
    }

    int get(int row) {
        int found = Arrays.binarySearch(rows, 0, jumps, row);
        int jump = found >= 0 ? found : -found - 2;
        return lines[jump] + row - rows[jump];
    }
}
