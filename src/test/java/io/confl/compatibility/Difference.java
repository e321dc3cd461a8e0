package io.confl.compatibility;

import java.util.function.Predicate;

/**
 * An intended difference from the release.
 *
 * @param note words of its line under "Corrected results" in the release notes
 * @param reason why the released result was wrong
 * @param example an input that shows it, so that an entry cannot outlive its cause
 * @param covers the changes that it explains, and as few others as possible
 */
record Difference(String note, String reason, Sample example, Predicate<Change> covers) {}
