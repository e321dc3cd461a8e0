package io.confl.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.confl.compatibility.Sample.Kind;
import io.confl.testing.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The inputs on which the two versions are compared. */
final class Samples {
  /** Parts the files of a sample. The first ends by including those that no file names. */
  static final String NEXT_FILE = "\n# next file\n";

  private static final List<String> WRITABLE = List.of("CONFL", "NGINX", "UCL");

  private Samples() {}

  static List<Sample> ownCases() {
    return Stream.concat(Corpus.cases("accepted"), Corpus.cases("refused"))
        .map(each -> Sample.of(Kind.UNTYPED, "CONFL", each.get("input").asText()))
        .toList();
  }

  static List<Sample> publicFiles() throws IOException {
    List<Sample> samples = new ArrayList<>();
    for (String dialect : List.of("CONFL", "NGINX", "UCL", "FORGE", "CFG", "CONFLAG")) {
      for (Corpus.Entry entry : Corpus.entries(dialect.toLowerCase(Locale.ROOT))) {
        String text = new String(Files.readAllBytes(entry.file()), UTF_8);
        samples.add(
            new Sample(Kind.UNTYPED, dialect, text, entry.file(), entry.root(), entry.variables()));
        String target = WRITABLE.contains(dialect) ? dialect : "CONFL";
        samples.add(Sample.of(Kind.VALUE, target, entry.value().toString()));
      }
    }
    return samples;
  }

  static List<Sample> generated() {
    List<Sample> samples = new ArrayList<>();
    for (String dialect : WRITABLE) {
      RandomTexts texts = new RandomTexts(dialect, 1);
      for (int n = dialect.equals("CONFL") ? 120 : 40; n > 0; n--) {
        samples.add(Sample.of(Kind.UNTYPED, dialect, texts.untyped(2)));
        samples.add(Sample.of(Kind.UNTYPED, dialect, texts.untyped(1)));
        samples.add(Sample.of(Kind.TYPED, dialect, texts.typed()));
        samples.add(Sample.of(Kind.VALUE, dialect, texts.tree(2).toString()));
      }
    }
    RandomTexts texts = new RandomTexts("CONFL", 2);
    for (int n = 0; n < 80; n++) {
      samples.add(Sample.of(Kind.TYPED, "CONFL", texts.typed() + NEXT_FILE + texts.typed()));
      samples.add(
          Sample.of(Kind.READ_ONLY, "CONFL", texts.untyped(1) + NEXT_FILE + texts.untyped(1)));
    }
    return samples;
  }

  static List<Sample> layered() {
    RandomTexts texts = new RandomTexts("CONFL", 3);
    return Stream.generate(() -> Sample.of(Kind.READ_ONLY, "CONFL", texts.layered()))
        .limit(Integer.getInteger("confl.layered", 1000))
        .toList();
  }

  /**
   * Writes the parts of a sample of several files into a folder. Any other is returned as it is.
   */
  static Sample onDisk(Sample sample, Path root) throws IOException {
    if (!sample.text().contains(NEXT_FILE)) {
      return sample;
    }
    Path folder = Files.createTempDirectory(root, "sample");
    String[] parts = sample.text().split(NEXT_FILE, -1);
    StringBuilder main = new StringBuilder(parts[0]).append('\n');
    for (int i = 1; i < parts.length; i++) {
      Files.writeString(folder.resolve(i + ".conf"), parts[i]);
      String include = "include \"" + i + ".conf\"";
      main.append(sample.text().contains(include) ? "" : include + ";\n");
    }
    Path file = Files.writeString(folder.resolve("main.conf"), main);
    return new Sample(sample.kind(), sample.dialect(), sample.text(), file, root, Map.of());
  }
}
