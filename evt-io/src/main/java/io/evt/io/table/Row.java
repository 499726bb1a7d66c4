package io.evt.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The trimmed cells of one row. It is reused from row to row, so that reading millions allocates nothing. */
final class Row {
    int line;
    char[] chars = new char[256];
    private int[] ends = new int[17];
    private int size;

    void clear(int newLine) {
        line = newLine;
        size = 0;
    }

    void add(String cell) {
        add(cell.toCharArray(), 0, cell.length());
    }

    void add(char[] buffer, int from, int to) {
        int start = from;
        int end = to;
        while (start < end && isBlank(buffer[start])) {
            start++;
        }
        while (start < end && isBlank(buffer[end - 1])) {
            end--;
        }
        if (size + 1 == ends.length) {
            if (size >= Limits.COLUMNS) {
                throw Limits.exceeded(
                        "line " + line + " has more than " + Limits.COLUMNS + " columns",
                        "Each series must run down a column; for more series, use a long table with a column of their names.");
            }
            ends = Arrays.copyOf(ends, Math.min(Limits.COLUMNS + 1, 2 * ends.length));
        }
        if (ends[size] + end - start > chars.length) {
            chars = Arrays.copyOf(chars, 2 * (ends[size] + end - start));
        }
        System.arraycopy(buffer, start, chars, ends[size], end - start);
        ends[size + 1] = ends[size] + end - start;
        size++;
    }

    /** Spaces of any width, the byte-order mark, and the end-of-file mark of DOS. */
    static boolean isBlank(char c) {
        return c <= ' ' ? c != 0 : c >= 0xa0 && (Character.isSpaceChar(c) || c == 0xfeff || c == 0x200b);
    }

    /** Returns where a cell starts in {@link #chars}. A cell beyond a short row is empty. */
    int start(int column) {
        return ends[Math.min(column, size)];
    }

    int end(int column) {
        return ends[Math.min(column + 1, size)];
    }

    String text(int column) {
        return new String(chars, start(column), end(column) - start(column));
    }

    /** Returns the number of cells up to the last that is not empty. */
    int width() {
        int width = size;
        while (width > 0 && ends[width] == ends[width - 1]) {
            width--;
        }
        return width;
    }

    boolean isComment() {
        return end(0) > 0
                && (chars[0] == '#'
                        ? !text(0).matches("#[A-Z/0]+[!?]?")
                        : end(0) > 1 && chars[0] == '/' && chars[1] == '/');
    }

    /** A row that is kept, from the start of a file. */
    record Copy(int line, List<String> cells, int width, boolean comment) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    Copy copy() {
        return new Copy(line, IntStream.range(0, size).mapToObj(this::text).toList(), width(), isComment());
    }
}
