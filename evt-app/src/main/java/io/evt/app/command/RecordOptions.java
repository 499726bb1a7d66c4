package io.evt.app.command;

import io.evt.analysis.Request;
import io.evt.core.result.SettingException;
import io.evt.core.series.QuietYears;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What is known of a record besides its values. */
final class RecordOptions {
    private static final Pattern STATEMENT = Pattern.compile("(.+)@(-?\\d{1,6})(?:-(-?\\d{1,6}))?");

    @Option(
            names = "--history",
            split = ",",
            paramLabel = "X@YEAR[-YEAR]|none",
            hideParamSyntax = true,
            order = 19,
            description =
                    "No year without a value has passed X since YEAR (default: as any historic USGS peaks suggest).")
    List<String> history = new ArrayList<>();

    @Mixin
    FloorOptions floor = new FloorOptions();

    Request applyTo(Request request) {
        return floor.applyTo(
                history.isEmpty()
                        ? request
                        : request.withHistory(history.stream()
                                .filter(text -> !text.equalsIgnoreCase("none"))
                                .map(RecordOptions::parse)
                                .toArray(QuietYears[]::new)));
    }

    private static QuietYears parse(String text) {
        Matcher parts = STATEMENT.matcher(text);
        if (!parts.matches() || Given.number(parts.group(1)).isEmpty()) {
            throw new SettingException(
                    "--history takes a level and a year, such as 24000@1850 or 24000@1850-1920, but has '%s'.", text);
        }
        return new QuietYears(
                Given.number(parts.group(1)).orElseThrow(),
                Integer.parseInt(parts.group(2)),
                parts.group(3) == null ? Integer.MAX_VALUE : Integer.parseInt(parts.group(3)));
    }
}
