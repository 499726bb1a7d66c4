package io.evt.app.report;

import io.evt.core.result.Notice;
import io.evt.io.format.Json;
import java.util.Map;

/** A warning or an error as a page or a program gets it, with each remedy's options by their names. */
public final class NoticeView {
    private NoticeView() {}

    public static Map<String, Object> of(Notice notice) {
        return Json.object(
                "code", notice.code(),
                "message", notice.message(),
                "statement", notice.statement(),
                "facts", notice.facts(),
                "remedies",
                        notice.remedies().stream()
                                .map(remedy -> Json.object("advice", remedy.advice(), "options", remedy.controls()))
                                .toList());
    }
}
