package io.confl.benchmark;

import java.util.List;
import java.util.Map;

/** The data that every benchmark reads or writes. */
public record Fleet(Map<String, Service> services) {
  /** One block of the config. */
  public record Service(
      String host,
      int port,
      boolean enabled,
      double weight,
      String description,
      List<String> tags,
      Pool pool) {}

  /** Its nested block. */
  public record Pool(int min, int max, String mode) {}
}
