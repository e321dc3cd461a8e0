package io.confl.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.confl.dialect.Dialect;
import io.confl.dialect.internal.ucl.UclScanner;
import io.confl.jackson.ConflFactory;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.ReadOptions;
import io.confl.syntax.internal.input.Source;
import io.confl.syntax.internal.input.Window;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;

/** Parses documents, and reads their text the way that an application would. */
final class Documents {
  static final ObjectMapper JSON = new ObjectMapper();
  private static final Map<Dialect, ObjectMapper> READERS = new EnumMap<>(Dialect.class);

  static {
    for (Dialect dialect : Dialect.values()) {
      READERS.put(dialect, new ObjectMapper(ConflFactory.builder().dialect(dialect).build()));
    }
  }

  private Documents() {}

  static ConflDocument parse(Dialect dialect, String text) throws IOException {
    return ConflDocument.builder().dialect(dialect).parse(text);
  }

  static JsonNode read(ConflDocument document) throws IOException {
    String text = document.toString();
    // Macros are not run by a document, so they are made harmless to the reader too.
    String plain = document.dialect() == Dialect.UCL ? withoutMacros(text) : text;
    return READERS.get(document.dialect()).readTree(plain);
  }

  private static String withoutMacros(String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    byte[] blanked = bytes.clone();
    UclScanner scanner =
        new UclScanner(new Window(Source.of(bytes, 0, bytes.length), ReadOptions.DEFAULT));
    scanner.listen(
        (kind, start, end) -> {
          if (bytes[(int) start] == '.') {
            int stop = end < bytes.length && bytes[(int) end] == ';' ? (int) end + 1 : (int) end;
            Arrays.fill(blanked, (int) start, stop, (byte) ' ');
          }
        });
    for (Event event = scanner.next(); event != Event.END; ) {
      event = scanner.next();
    }
    return new String(blanked, StandardCharsets.UTF_8);
  }

  static JsonNode tree(Object value) throws IOException {
    return JSON.readTree(JSON.writeValueAsString(value));
  }
}
