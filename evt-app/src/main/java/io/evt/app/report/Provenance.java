package io.evt.app.report;

/** What it takes to make the same report again. */
public record Provenance(String fileName, String command, String version, long seed, String checksum) {}
