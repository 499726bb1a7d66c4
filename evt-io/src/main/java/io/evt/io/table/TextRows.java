package io.evt.io.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import io.evt.core.result.AnalysisException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * The rows of a text file.
 *
 * @param delimiter a character, {@link #SPACES} or {@link #NONE}
 * @param paddedQuotes whether spaces may stand between a delimiter and a quoted cell, which takes a slower parser
 */
record TextRows(Source source, Charset charset, char delimiter, boolean paddedQuotes) implements Rows {
    static final char SPACES = ' ';
    static final char NONE = '\u001f';

    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");

    TextRows withDelimiter(char other) {
        return new TextRows(source, charset, other, paddedQuotes);
    }

    @Override
    public void visit(Predicate<Row> visitor) throws IOException {
        // A decoder of its own reports bytes that are not of this encoding, where the charset alone would replace them.
        try (Reader decoded = new BufferedReader(
                charset.equals(StandardCharsets.UTF_8)
                        ? new InputStreamReader(source.open(), charset.newDecoder())
                        : new InputStreamReader(source.open(), charset))) {
            decoded.mark(1);
            if (decoded.read() != 0xfeff) {
                decoded.reset();
            }
            CsvReader.CsvReaderBuilder parser = CsvReader.builder()
                    .fieldSeparator(delimiter == SPACES ? NONE : delimiter)
                    .quoteCharacter(delimiter == SPACES ? '\u001e' : '"')
                    .skipEmptyLines(false)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .allowExtraCharsAfterClosingQuote(!paddedQuotes)
                    .trimWhitespacesAroundQuotes(paddedQuotes)
                    .maxBufferSize(Limits.LINE_CHARS);
            for (Row row : parser.build(new Handler(), decoded)) {
                if (!visitor.test(row)) {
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
                    throw Limits.longLine();
                }
            }
            throw new AnalysisException(
                    "unreadable",
                    "%{source} is not valid CSV (%{reason}). Check its quotation marks.",
                    source.name,
                    String.valueOf(e.getMessage()));
        }
    }

    private final class Handler extends AbstractBaseCsvCallbackHandler<Row> {
        private final Row row = new Row();

        @Override
        protected void handleBegin(long line) {
            row.clear((int) Math.min(Integer.MAX_VALUE, line));
        }

        @Override
        protected void handleField(int column, char[] buffer, int offset, int length, boolean quoted) {
            if (delimiter == SPACES) {
                WORD.matcher(CharBuffer.wrap(buffer, offset, length))
                        .results()
                        .forEach(word -> row.add(word.group(word.group(1) != null ? 1 : 2)));
                return;
            }
            if (quoted) {
                checkClosed(buffer, offset, length);
            }
            row.add(buffer, offset, offset + length);
            if (row.end(column) > Limits.LINE_CHARS) {
                throw Limits.longLine();
            }
        }

        /** A quotation mark that is left open would swallow the rows after it in silence. */
        private void checkClosed(char[] buffer, int offset, int length) {
            for (int i = offset; i < offset + length - 1; i++) {
                if (buffer[i] == '\n' || buffer[i] == '\r') {
                    if (new String(buffer, i, offset + length - i)
                            .lines()
                            .anyMatch(line ->
                                    Cells.isData(line.split(Pattern.quote(String.valueOf(delimiter)), 2)[0].strip())
                                            && (delimiter == NONE || line.indexOf(delimiter) > 0))) {
                        throw new AnalysisException(
                                "open-quote",
                                "A quotation mark on line %{line} is not closed, so the rows after it would be read as one cell. Close it or remove it.",
                                row.line);
                    }
                    return;
                }
            }
        }

        @Override
        protected Row buildRecord() {
            return row;
        }
    }
}
