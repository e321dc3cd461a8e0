package io.confl.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.confl.document.ConflDocument;
import java.io.IOException;

/** Keeps a JSON file readable by other programs, though confl would accept more in it. */
final class JsonFiles {
  private static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private JsonFiles() {}

  static boolean isJson(ConflDocument document) {
    String text = document.toString().replace("\uFEFF", "").strip();
    try {
      return (text.startsWith("{") || text.startsWith("[")) && JSON.readTree(text) != null;
    } catch (JsonProcessingException e) {
      return false;
    }
  }

  /** Spells a value that has just been set in confl's way as JSON does. */
  static void respell(ConflDocument document, String path) throws IOException {
    if (!isJson(document)) {
      document.setSource(path, JSON.writeValueAsString(document.get(path)));
    }
  }
}
