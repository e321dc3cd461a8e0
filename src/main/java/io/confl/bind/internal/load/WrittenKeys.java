package io.confl.bind.internal.load;

import io.confl.bind.internal.KeyNames;
import java.util.ArrayList;
import java.util.List;

/**
 * The keys that earlier sources have below one place, in their own spelling. A variable takes that
 * spelling, since a reference finds no other.
 *
 * @param spellings the ways in which those sources spell the way here, or as far as they have it
 */
record WrittenKeys(List<Rest> below, List<List<String>> spellings) {
  /** A written path, and the part of it that has not been walked. */
  record Rest(List<String> path, List<String> left) {}

  static WrittenKeys of(List<List<String>> paths) {
    return new WrittenKeys(
        paths.stream().map(path -> new Rest(path, path)).toList(), List.of(List.of()));
  }

  List<String> keys() {
    return below.stream().map(rest -> rest.left.get(0)).distinct().toList();
  }

  /** Goes to a property by any of its names, also where that starts a dotted key. */
  WrittenKeys property(List<String> names) {
    return step(names, true);
  }

  WrittenKeys entry(String key) {
    return step(List.of(key), false);
  }

  private WrittenKeys step(List<String> names, boolean relaxed) {
    List<Rest> further = new ArrayList<>();
    List<List<String>> arrived = new ArrayList<>();
    for (Rest rest : below) {
      String key = rest.left.get(0);
      List<String> left = new ArrayList<>(rest.left.subList(1, rest.left.size()));
      int dot = relaxed ? key.indexOf('.') : -1;
      if (!matches(key, names, relaxed)) {
        if (dot < 0 || !matches(key.substring(0, dot), names, true)) {
          continue;
        }
        left.add(0, key.substring(dot + 1));
      }
      if (left.isEmpty()) {
        arrived.add(rest.path);
      } else {
        further.add(new Rest(rest.path, left));
      }
    }
    if (arrived.isEmpty()) {
      arrived.add(new ArrayList<>(spellings.get(spellings.size() - 1)));
      arrived.get(0).add(names.get(0));
    }
    return new WrittenKeys(further, arrived.stream().distinct().toList());
  }

  private static boolean matches(String key, List<String> names, boolean relaxed) {
    return relaxed ? new KeyNames(names).match(key) != null : names.contains(key);
  }
}
