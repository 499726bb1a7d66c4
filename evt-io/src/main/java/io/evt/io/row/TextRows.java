package io.evt.io.row;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import io.evt.core.result.AnalysisException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Predicate;

/**
 * The rows of a text file.
 *
 * @param delimiter a character, {@link #SPACES} or {@link #NONE}
 * @param paddedQuotes whether spaces may stand between a delimiter and a quoted cell, which takes a slower parser
 */
public record TextRows(Source source, Charset charset, char delimiter, boolean paddedQuotes) implements Rows {
    public static final char SPACES = ' ';
    public static final char NONE = '\u001f';

    /** Each line as it stands, in one cell that keeps its indentation and its quotation marks. */
    public interface LineVisitor {
        /** Returns whether to go on. */
        boolean visit(int number, String line);
    }

    TextRows withDelimiter(char other) {
        return new TextRows(source, charset, other, paddedQuotes);
    }

    @Override
    public void visit(Predicate<Row> visitor) throws IOException {
        Row row = new Row();
        if (delimiter == SPACES) {
            AlignedWords words = new AlignedWords();
            visitLines(source, charset, (number, line) -> {
                row.clear(number);
                words.split(line, row);
                return visitor.test(row);
            });
            return;
        }
        OpenQuotes quotes = new OpenQuotes(delimiter);
        try (Reader text = OpenQuotes.withEndMark(open(source, charset))) {
            CsvReader.CsvReaderBuilder parser = CsvReader.builder()
                    .fieldSeparator(delimiter)
                    .skipEmptyLines(false)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .allowExtraCharsAfterClosingQuote(!paddedQuotes)
                    .trimWhitespacesAroundQuotes(paddedQuotes)
                    .maxBufferSize(Limits.LINE_CHARS);
            for (Row next : parser.build(new Handler(row, quotes), text)) {
                if (!OpenQuotes.isEndMark(next) && !visitor.test(next)) {
                    return;
                }
            }
        } catch (CsvParseException | UncheckedIOException e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof AnalysisException known) {
                    throw known;
                } else if (cause instanceof IOException unreadable) {
                    throw unreadable;
                } else if (String.valueOf(cause.getMessage()).contains("buffer")) {
                    throw Limits.longLine(row.line());
                }
            }
            throw new AnalysisException(
                    "unreadable",
                    "%{source} is not valid CSV (%{reason}). Check its quotation marks.",
                    source.name(),
                    String.valueOf(e.getMessage()));
        }
    }

    /** Passes each line of a text file to a visitor. */
    public static void visitLines(Source source, Charset charset, LineVisitor visitor) throws IOException {
        try (Reader text = open(source, charset)) {
            char[] buffer = new char[1 << 14];
            StringBuilder line = new StringBuilder();
            int number = 1;
            char previous = 0;
            for (int read = text.read(buffer); read >= 0; read = text.read(buffer)) {
                int from = 0;
                for (int i = 0; i < read; previous = buffer[i++]) {
                    if (buffer[i] == '\r' || buffer[i] == '\n') {
                        line.append(buffer, from, i - from);
                        from = i + 1;
                        if ((buffer[i] == '\r' || previous != '\r') && !visitor.visit(number++, line.toString())) {
                            return;
                        }
                        line.setLength(0);
                    }
                }
                if (line.append(buffer, from, read - from).length() > Limits.LINE_CHARS) {
                    throw Limits.longLine(number);
                }
            }
            if (!line.isEmpty()) {
                visitor.visit(number, line.toString());
            }
        }
    }

    private static Reader open(Source source, Charset charset) throws IOException {
        // A decoder of its own reports bytes that are not of this encoding, where the charset alone would replace them.
        Reader text = new BufferedReader(
                charset.equals(StandardCharsets.UTF_8)
                        ? new InputStreamReader(source.open(), charset.newDecoder())
                        : new InputStreamReader(source.open(), charset));
        try {
            text.mark(1);
            if (text.read() != 0xfeff) {
                text.reset();
            }
            return text;
        } catch (IOException | RuntimeException e) {
            text.close();
            throw e;
        }
    }

    private static final class Handler extends AbstractBaseCsvCallbackHandler<Row> {
        private final Row row;
        private final OpenQuotes quotes;

        Handler(Row row, OpenQuotes quotes) {
            this.row = row;
            this.quotes = quotes;
        }

        @Override
        protected void handleBegin(long line) {
            quotes.follow(row);
            row.clear((int) Math.min(Integer.MAX_VALUE, line));
        }

        @Override
        protected void handleField(int column, char[] buffer, int offset, int length, boolean quoted) {
            if (quoted) {
                quotes.check(row, buffer, offset, length);
            }
            row.add(buffer, offset, offset + length);
        }

        @Override
        protected Row buildRecord() {
            return row;
        }
    }
}
