package io.confl.testing;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Writes down all that a parser says, so that two parsers can be compared. */
public final class Tokens {
  private Tokens() {}

  /** A line for each token, with its text, value, name, context and place. Closes the parser. */
  public static List<String> trace(JsonParser parser) throws IOException {
    List<String> lines = new ArrayList<>();
    try (parser) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        JsonStreamContext context = parser.getParsingContext();
        JsonLocation place = parser.currentTokenLocation();
        String number =
            token.isNumeric()
                ? parser.getNumberType()
                    + " "
                    + parser.getNumberValue()
                    + " "
                    + parser.getDoubleValue()
                : "";
        lines.add(
            String.join(
                " | ",
                token.name(),
                parser.getText(),
                number,
                parser.currentName(),
                context.pathAsPointer().toString(),
                context.getEntryCount() + "/" + context.getNestingDepth(),
                place.getLineNr() + ":" + place.getColumnNr()));
      }
    }
    return lines;
  }
}
