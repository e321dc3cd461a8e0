package io.confl.jackson3.internal;

import io.confl.syntax.internal.Event;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/** Jackson's token for each event. */
@SuppressWarnings("EnumOrdinal") // A table is quicker here than a switch or an EnumMap.
public final class JsonTokens {
  private static final Event[] EVENTS = Event.values();
  private static final @Nullable JsonToken[] TOKENS = tokens();

  private JsonTokens() {}

  /** Null at the document's end. */
  public static @Nullable JsonToken of(Event event) {
    return TOKENS[event.ordinal()];
  }

  private static @Nullable JsonToken[] tokens() {

    @Nullable JsonToken[] tokens = new JsonToken[EVENTS.length];
    for (Event event : EVENTS) {
      tokens[event.ordinal()] =
          switch (event) {
            case KEY -> JsonToken.PROPERTY_NAME;
            case STRING -> JsonToken.VALUE_STRING;
            case INTEGER -> JsonToken.VALUE_NUMBER_INT;
            case FLOAT -> JsonToken.VALUE_NUMBER_FLOAT;
            case TRUE -> JsonToken.VALUE_TRUE;
            case FALSE -> JsonToken.VALUE_FALSE;
            case NULL -> JsonToken.VALUE_NULL;
            case START_BLOCK -> JsonToken.START_OBJECT;
            case START_ARRAY -> JsonToken.START_ARRAY;
            case END_BLOCK -> JsonToken.END_OBJECT;
            case END_ARRAY -> JsonToken.END_ARRAY;
            // Labels and bases are folded away before they get here.
            case END, LABEL, BASE -> null;
          };
    }
    return tokens;
  }

  /** The same by the event's ordinal. */
  public static @Nullable JsonToken of(int ordinal) {
    return TOKENS[ordinal];
  }

  /** The event that gives a token. */
  public static Event eventOf(JsonToken token) {
    return EVENTS[Arrays.asList(TOKENS).indexOf(token)];
  }
}
