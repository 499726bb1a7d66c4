package io.evt.app.command;

import io.evt.analysis.Request;
import io.evt.app.output.OutputFile;
import io.evt.app.report.Provenance;
import io.evt.core.outcome.Analysis;
import io.evt.core.subject.SubjectSource;
import io.evt.io.Dataset;
import io.evt.io.SeriesReader;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A command that can also write its analysis as a page. */
abstract class PagedCommand extends AnalysisCommand {
    /** Returns the file of the page, if one was asked for. */
    abstract @Nullable Path target();

    abstract void writePage(Analysis analysis, List<SubjectSource> series, Provenance provenance, PrintWriter out);

    /** Refuses a page that cannot be written, before any work is done. */
    final void checkTarget() {
        Path target = target();
        if (target != null) {
            OutputFile.check(target, input.file);
        }
    }

    @Override
    final SeriesReader reader(Request request) {
        return target() == null ? super.reader(request) : super.reader(request).withChecksum();
    }

    @Override
    final boolean needsDetails() {
        return super.needsDetails() || saves();
    }

    @Override
    final boolean saves() {
        return target() != null;
    }

    @Override
    final void save(Analysis analysis, Reading reading) {
        Path target = target();
        if (target != null && reading instanceof Reading.Separate separate) {
            Dataset dataset = separate.dataset();
            OutputFile.write(target, out -> writePage(analysis, dataset.subjects(), provenance(input, dataset), out));
            console().out().flush();
            console().note("Report: " + target);
        }
    }
}
