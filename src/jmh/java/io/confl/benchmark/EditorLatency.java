package io.confl.benchmark;

import io.confl.cli.EditorSession;
import io.confl.cli.Run;
import io.confl.document.ConflDocument;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;

/** Times 10,000 lines from an edit to its diagnostics, beside a check of them in the same JVM. */
public final class EditorLatency {
  private static final int ROUNDS = 1000;

  private EditorLatency() {}

  public static void main(String[] args) throws Exception {
    StringBuilder lines = new StringBuilder();
    for (int i = 0; i < 1000; i++) {
      lines.append(
          """
          # Service %1$d
          service s%1$d {
            host = node%1$d.example.org
            port = 8080
            timeout = 30s
            tags = [web, "eu west"]
            tls {
              enabled = on
            }
          }
          """
              .formatted(i));
    }
    String text = lines.toString().replaceFirst("timeout = 30s", "port = 80");
    try (EditorSession editor = new EditorSession()) {
      editor.open("file:///app.conf", "confl", "");
      Map<String, Callable<Boolean>> ways = new LinkedHashMap<>();
      ways.put("confl check", () -> Run.piped(text, "check", "-").err().contains("duplicate"));
      ways.put("ConflDocument.check", () -> ConflDocument.check(text).size() <= 1);
      ways.put("confl lsp", () -> editor.change("file:///app.conf", text).size() == 1);
      Map<String, long[]> times = new LinkedHashMap<>();
      for (int round = 0; round < ROUNDS; round++) {
        for (Map.Entry<String, Callable<Boolean>> way : ways.entrySet()) {
          long start = System.nanoTime();
          if (!way.getValue().call()) {
            throw new IllegalStateException(way.getKey() + " gave a wrong result");
          }
          times.computeIfAbsent(way.getKey(), unused -> new long[ROUNDS])[round] =
              System.nanoTime() - start;
        }
      }
      // The first half warms up.
      times.forEach(
          (name, nanos) -> {
            Arrays.sort(nanos, ROUNDS / 2, ROUNDS);
            System.out.printf(
                Locale.ROOT,
                "editor %-20s %6.2f ms, the median%n",
                name,
                nanos[ROUNDS * 3 / 4] / 1e6);
          });
    }
  }
}
