package io.evt.app.command;

import io.evt.core.result.SettingException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads names and weights: from a list, from a table with a holding on each line, or from a row of names over a row of weights. */
final class Holdings {
    private static final Pattern NUMBER = Pattern.compile("([-+]?(?:\\d+[.,]?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)\\s*(%?)");
    private static final Pattern WEIGHT = Pattern.compile("(?i).*(weight|allocation|%).*");
    private static final Pattern NAME = Pattern.compile("(?i).*(ticker|symbol).*");
    private static final Pattern PERCENT = Pattern.compile("(?i).*(%|percent|pct).*");

    private final Map<String, Double> weights = new LinkedHashMap<>();

    private Holdings() {}

    static Map<String, Double> ofList(String list) {
        Holdings holdings = new Holdings();
        Arrays.stream(list.split(",", -1))
                .filter(entry -> !entry.isBlank())
                .forEach(entry -> holdings.add(List.of(entry.split("=(?=[^=]*$)", -1)), 0, 1, false));
        return holdings.weights;
    }

    static Map<String, Double> ofTable(String text) {
        List<String> lines = text.replace("\uFEFF", "")
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
        Holdings holdings = new Holdings();
        if (lines.isEmpty()) {
            return holdings.weights;
        }
        String delimiter = Stream.of("\t", ";", "=", ",")
                .filter(lines.get(0)::contains)
                .findFirst()
                .orElse(" +");
        // A delimiter inside quotes has an odd number of them after it.
        List<List<String>> rows = lines.stream()
                .map(line -> Arrays.stream(line.split(delimiter + "(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)", -1))
                        .map(cell -> cell.replace("\"", "").strip())
                        .toList())
                .toList();
        List<String> first = rows.get(0);
        if (rows.size() == 2
                && rows.get(1).size() == first.size()
                && first.stream().noneMatch(NUMBER.asMatchPredicate().or(WEIGHT.asMatchPredicate()))
                && rows.get(1).stream().allMatch(NUMBER.asMatchPredicate())) {
            IntStream.range(0, first.size())
                    .forEach(i -> holdings.add(List.of(first.get(i), rows.get(1).get(i)), 0, 1, false));
            return holdings.weights;
        }
        boolean headed = first.stream().noneMatch(NUMBER.asMatchPredicate());
        int name = headed ? column(first, NAME).orElse(0) : 0;
        int weight = first.size() <= 2
                ? (headed && first.size() == 2 && column(first, WEIGHT).equals(OptionalInt.of(0)) ? 0 : 1)
                : column(headed ? first : List.of(), WEIGHT)
                        .orElseThrow(() -> new SettingException(
                                "The file of --weights has %d columns, and none is headed 'weight'.", first.size()));
        boolean percent = headed
                && weight < first.size()
                && PERCENT.matcher(first.get(weight)).matches();
        rows.stream()
                .skip(headed ? 1 : 0)
                .filter(row -> !row.get(0).equalsIgnoreCase("total"))
                .forEach(row -> {
                    if (row.size() != first.size()) {
                        throw notAHolding(row);
                    }
                    holdings.add(row, name == weight ? 1 - weight : name, weight, percent);
                });
        return holdings.weights;
    }

    private static OptionalInt column(List<String> header, Pattern name) {
        return IntStream.range(0, header.size())
                .filter(i -> name.matcher(header.get(i)).matches())
                .findFirst();
    }

    private static SettingException notAHolding(List<String> cells) {
        return new SettingException(
                "In --weights, '%s' is not a name and a weight, such as A=0.6.", String.join(" ", cells));
    }

    private void add(List<String> cells, int name, int weight, boolean percent) {
        Matcher number =
                NUMBER.matcher(weight < cells.size() ? cells.get(weight).strip() : "");
        if (!number.matches() || cells.get(name).isBlank()) {
            throw notAHolding(cells);
        }
        if (number.group(1).matches("[-+]?[1-9]\\d{0,2},\\d{3}")) {
            throw new SettingException(
                    "In --weights, '%s' may have decimals or thousands. Write it with a decimal point, or with no comma.",
                    number.group(1));
        }
        double share = Double.parseDouble(number.group(1).replace(',', '.'))
                / (percent || !number.group(2).isEmpty() ? 100 : 1);
        if (weights.put(cells.get(name).strip(), share) != null) {
            throw new SettingException("--weights names %s twice. Add its weights up.", cells.get(name));
        }
    }
}
