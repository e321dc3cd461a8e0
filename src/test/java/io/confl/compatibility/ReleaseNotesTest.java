package io.confl.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import io.confl.jackson.PackageVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ReleaseNotesTest {
  @Test
  void eachDifferenceIsUnderThisVersionsCorrectedResults() throws IOException {
    String notes = Files.readString(Path.of("release-notes/VERSION.md"));
    String version = section(notes, "\n## " + PackageVersion.VERSION + "\n", "\n## ");
    String corrected = section(version, "\n### Corrected results\n", "\n### ");
    for (Difference difference : Differences.all()) {
      assertThat(difference.note()).isNotBlank();
      assertThat(difference.reason()).as(difference.note()).isNotBlank();
      assertThat(corrected.replaceAll("\\s+", " ")).contains(difference.note());
    }
  }

  private static String section(String text, String heading, String nextHeading) {
    assertThat(text).contains(heading);
    int start = text.indexOf(heading) + heading.length();
    int end = text.indexOf(nextHeading, start);
    return text.substring(start, end < 0 ? text.length() : end);
  }
}
