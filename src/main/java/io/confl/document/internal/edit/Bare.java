package io.confl.document.internal.edit;

/**
 * In a value for an edit: a word such as {@code 30s} that is written without quotes. It is a plain
 * string in JSON, and where it replaces a quoted one.
 */
public record Bare(String text) {}
