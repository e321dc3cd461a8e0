package io.confl.resolve.internal.files;

import io.confl.resolve.internal.ResolveCode;
import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import java.util.List;

/**
 * A request for other files.
 *
 * @param from the file that asks
 * @param base the file that a relative name starts beside
 * @param glob whether {@code * ? [ ]} are wildcards; such a name may match nothing
 * @param optional whether the file may be missing
 * @param anywhere whether it may also be missing outside the grants
 * @param skipsOpen whether wildcards pass over the files that are being read
 */
public record Include(
    String name,
    Location at,
    ConfigFile from,
    ConfigFile base,
    boolean glob,
    boolean optional,
    boolean anywhere,
    boolean skipsOpen) {

  /** One file that must exist, beside the one that asks. */
  public static Include of(String name, Location at, ConfigFile from) {
    return new Include(name, at, from, from, false, false, false, false);
  }

  public Include withGlob(boolean on) {
    return new Include(name, at, from, base, on, optional, anywhere, skipsOpen);
  }

  public Include withOptional(boolean on) {
    return new Include(name, at, from, base, glob, on, anywhere, skipsOpen);
  }

  public Include beside(ConfigFile file) {
    return new Include(name, at, from, file, glob, optional, anywhere, skipsOpen);
  }

  /**
   * An optional file outside the grants is skipped if it does not exist, and refused if it does, so
   * that an override is never dropped in silence. That tells a config whether a path exists, so it
   * is only for a dialect whose files depend on it.
   */
  public Include optionalAnywhere() {
    return new Include(name, at, from, base, glob, true, true, skipsOpen);
  }

  public Include skippingOpenFiles() {
    return new Include(name, at, from, base, glob, optional, anywhere, true);
  }

  boolean hasWildcards() {
    return glob && Glob.hasWildcards(name);
  }

  /** The whole name, or the folders before its first wildcard. */
  String fixedPart() {
    return glob ? Glob.unquote(name.substring(0, Glob.fixedLength(name))) : name;
  }

  /** The names that follow {@link #fixedPart}. */
  List<String> patternParts() {
    return glob ? Glob.parts(name.substring(Glob.fixedLength(name))) : List.of();
  }

  /** The pattern, or the name without the quoting that kept it from being one. */
  String shownName() {
    return hasWildcards() ? name : fixedPart();
  }

  ConflException failure(ResolveCode code, String cause, String hint) {
    return code.failure(at, "cannot include '" + shownName() + "': " + cause, hint);
  }
}
