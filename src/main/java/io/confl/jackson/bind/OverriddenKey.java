package io.confl.jackson.bind;

import io.confl.syntax.Location;

/**
 * An occurrence of a key whose value was not used, as a later one won.
 *
 * @param path the way to it, spelled as in the document
 * @param location where this occurrence starts
 * @param overriddenBy where the occurrence that won starts
 */
public record OverriddenKey(String path, Location location, Location overriddenBy) {}
