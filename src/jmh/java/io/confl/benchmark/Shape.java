package io.confl.benchmark;

import io.confl.benchmark.Fleet.Pool;
import io.confl.benchmark.Fleet.Service;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** The kinds of data measured. All are made from a fixed seed. */
public enum Shape {
  SERVICES(7, "handles the requests of one region and retries on failure with backoff"),
  /** A comment above every member. JSON gets the same comments, and is allowed them. */
  COMMENTS(7, "handles the requests of one region and retries on failure with backoff"),
  NON_ASCII(7, "größe für Anfragen обрабатывает запросы региона 処理する 地域の 要求 café déjà"),
  LONG_STRINGS(300, "handles the requests of one region and retries on failure with backoff");

  private final int sentenceLength;
  private final String vocabulary;

  Shape(int sentenceLength, String vocabulary) {
    this.sentenceLength = sentenceLength;
    this.vocabulary = vocabulary;
  }

  /** Data that takes about so many bytes as confl. */
  Fleet fleet(int bytes) {
    int sample = 100;
    double perService = Format.CONFL.text(services(sample), this).length / (double) sample;
    return services(Math.max(1, (int) Math.round(bytes / perService)));
  }

  private Fleet services(int count) {
    Random random = new Random(1);
    String[] words = vocabulary.split(" ", -1);
    Map<String, Service> services = new LinkedHashMap<>();
    for (int i = 0; i < count; i++) {
      StringBuilder sentence = new StringBuilder("It");
      for (int word = 0; word < sentenceLength; word++) {
        sentence.append(' ').append(words[random.nextInt(words.length)]);
      }
      services.put(
          "service_" + i,
          new Service(
              "host-" + random.nextInt(5000) + ".example.com",
              1024 + random.nextInt(60_000),
              random.nextBoolean(),
              random.nextInt(1000) / 100.0,
              sentence.toString(),
              List.of("web", "tier-" + random.nextInt(4), words[random.nextInt(words.length)]),
              new Pool(
                  random.nextInt(10),
                  10 + random.nextInt(500),
                  random.nextBoolean() ? "fifo" : "lifo")));
    }
    return new Fleet(services);
  }
}
