package io.confl.resolve.internal.files;

import java.io.File;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Matches one file name against {@code *}, {@code ?} and {@code [a-z]}, as a shell does. */
public final class Glob {
  private static final int NO_MATCH = -1;
  private static final Pattern SPECIAL = Pattern.compile("[*?\\[]");
  private static final Pattern QUOTED = Pattern.compile("\\[([*?\\[])]");
  private static final Pattern PART =
      Pattern.compile(File.separatorChar == '/' ? "[^/]+" : "[^/\\\\]+");

  private Glob() {}

  /** The pattern that matches only this text. */
  public static String quote(String text) {
    return SPECIAL.matcher(text).replaceAll("[$0]");
  }

  static String unquote(String pattern) {
    return QUOTED.matcher(pattern).replaceAll("$1");
  }

  static boolean hasWildcards(String pattern) {
    return fixedLength(pattern) < pattern.length();
  }

  /** Where the first name with a wildcard starts, or else the length. */
  static int fixedLength(String pattern) {
    for (Matcher part = PART.matcher(pattern); part.find(); ) {
      String name = QUOTED.matcher(part.group()).replaceAll("_");
      int bracket = name.indexOf('[');
      if (name.contains("*")
          || name.contains("?")
          || (bracket >= 0 && name.indexOf(']', bracket + 2) >= 0)) {
        return part.start();
      }
    }
    return pattern.length();
  }

  static List<String> parts(String pattern) {
    return PART.matcher(pattern).results().map(MatchResult::group).toList();
  }

  /** A wildcard skips hidden files, such as an editor's swap files. */
  static boolean matches(String pattern, String name) {
    if (name.startsWith(".") && !pattern.startsWith(".")) {
      return false;
    }
    int[] wanted = pattern.codePoints().toArray();
    int[] given = name.codePoints().toArray();
    int p = 0;
    int afterStar = NO_MATCH;
    int starTook = 0;
    for (int n = 0; n < given.length; ) {
      if (p < wanted.length && wanted[p] == '*') {
        afterStar = ++p;
        starTook = n;
        continue;
      }
      p = p < wanted.length ? matchOne(wanted, p, given[n++]) : NO_MATCH;
      if (p == NO_MATCH) {
        if (afterStar == NO_MATCH) {
          return false;
        }
        p = afterStar;
        n = ++starTook;
      }
    }
    while (p < wanted.length && wanted[p] == '*') {
      p++;
    }
    return p == wanted.length;
  }

  /** Returns the index after the part of the pattern that takes this character. */
  private static int matchOne(int[] pattern, int at, int c) {
    if (pattern[at] == '[' && at + 1 < pattern.length) {
      boolean negated = pattern[at + 1] == '!' || pattern[at + 1] == '^';
      int first = negated ? at + 2 : at + 1;
      boolean found = false;
      for (int i = first; i < pattern.length; i++) {
        if (pattern[i] == ']' && i > first) {
          return found == negated ? NO_MATCH : i + 1;
        }
        int low = pattern[i];
        if (i + 2 < pattern.length && pattern[i + 1] == '-' && pattern[i + 2] != ']') {
          i += 2;
        }
        found |= low <= c && c <= pattern[i];
      }
    }
    return pattern[at] == '?' || pattern[at] == c ? at + 1 : NO_MATCH;
  }
}
