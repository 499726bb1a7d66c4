package io.evt.app.command;

import io.evt.analysis.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What was done to claims before they were recorded. */
final class ClaimOptions {
    @Option(
            names = "--policy-limit",
            paramLabel = "X|C",
            order = 19,
            description = "Claims that reach this amount, or that of this column, were cut off there.")
    @Nullable
    String limit;

    @Option(
            names = "--deductible",
            paramLabel = "X|C",
            order = 19,
            description = "Claims are whole losses, reported only from this amount or that of this column.")
    @Nullable
    String deductible;

    @Option(
            names = "--inflation",
            paramLabel = "RATE|C",
            order = 19,
            description =
                    "Bring claims to the prices of the last, by a yearly rate such as 3%% or by a column with an index.")
    @Nullable
    String inflation;

    Request applyTo(Request request) {
        Request applied = Given.apply(
                request,
                limit,
                (plain, text) ->
                        Given.number(text).map(plain::withPolicyLimit).orElseGet(() -> plain.withPolicyLimit(text)));
        applied = Given.apply(
                applied,
                deductible,
                (plain, text) ->
                        Given.number(text).map(plain::withDeductible).orElseGet(() -> plain.withDeductible(text)));
        return Given.apply(
                applied,
                inflation,
                (plain, text) ->
                        Given.number(text).map(plain::withInflation).orElseGet(() -> plain.withInflation(text)));
    }
}
