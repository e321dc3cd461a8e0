package io.confl.jackson.bind.internal;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectReader;
import io.confl.dialect.Dialect;
import io.confl.jackson.bind.ConflBindException;
import io.confl.jackson.bind.internal.entry.Capture;
import io.confl.jackson.bind.internal.entry.Entry;
import io.confl.jackson.bind.internal.entry.EntryParser;
import io.confl.jackson.bind.internal.entry.Level;
import io.confl.jackson.bind.internal.entry.Places;
import io.confl.syntax.Diagnostic;
import io.confl.syntax.Location;
import io.confl.syntax.internal.KeyPath;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One read: the parser over its buffered value, and all that is found out on the way.
 *
 * <p>The outermost of this module's deserializers buffers the value; each one below regroups its
 * own part and hands it to Jackson's; the outermost then reports.
 */
public final class Binding extends EntryParser {
  /** Work that needs a binding. */
  public interface Read {
    @Nullable Object from(Binding binding) throws IOException;
  }

  private final Origin origin;
  private final Strays strays = new Strays();
  private final @Nullable Ledger ledger;
  private boolean outlived;

  Binding(KeyPath path, Entry value, Origin origin, @Nullable Ledger ledger) {
    super(
        new Level(path, value),
        origin.places(),
        origin.features(),
        origin.constraints(),
        origin.codec());
    this.origin = origin;
    this.ledger = ledger;
  }

  /** The read that is going on, also where Jackson has put a buffer of its own in between. */
  public static @Nullable Binding of(JsonParser parser, DeserializationContext context) {
    return parser instanceof Binding own ? own : (Binding) context.getAttribute(Binding.class);
  }

  /** Buffers the value that another parser is at, and reads it. */
  public static @Nullable Object enter(JsonParser parser, DeserializationContext context, Read read)
      throws IOException {
    Binding running = of(parser, context);
    if (running != null) {
      Entry value = Capture.valueAt(parser, running.places(), running.entry());
      return running.detour(new Level(running.path(), value), 0, value, () -> read.from(running));
    }
    Places places = Places.lazy(parser);
    try {
      Entry root = Capture.value(parser, places);
      Binding binding = new Binding(pathOf(parser), root, Origin.of(parser, places), null);
      context.setAttribute(Binding.class, binding);
      boolean strict = context.isEnabled(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
      Object value = binding.run(strict, () -> read.from(binding));
      if (binding.outlived) {
        places.keep(root);
      }
      return value;
    } finally {
      context.setAttribute(Binding.class, null);
      places.release();
    }
  }

  private static KeyPath pathOf(JsonParser parser) {
    List<KeyPath.Step> steps = new ArrayList<>();
    for (JsonStreamContext at = parser.getParsingContext(); at != null; at = at.getParent()) {
      if (at.inArray()) {
        steps.add(new KeyPath.Index(at.getCurrentIndex()));
      } else if (at.getCurrentName() != null) {
        steps.add(new KeyPath.Key(at.getCurrentName()));
      }
    }
    Collections.reverse(steps);
    return new KeyPath(steps);
  }

  /** Binds the whole value; if strict, unknown keys fail. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"}) // As readValue is.
  <T> T bind(ObjectReader reader, JavaType type, boolean strict) throws IOException {
    return (T)
        run(strict, () -> reader.withAttribute(Binding.class, this).forType(type).readValue(this));
  }

  private @Nullable Object run(boolean strict, Action action) throws IOException {
    Object value;
    try {
      value = action.run();
    } catch (JsonProcessingException e) {
      throw Mismatches.explain(e, this, strays.list(places()));
    } catch (StackOverflowError e) {
      // Databind recurses into a type that holds itself, and no count of levels suits every stack.
      throw mismatch("this is nested too deeply to be bound", "nest it less, or raise -Xss");
    }
    if (strict && !strays.isEmpty()) {
      throw strays.failure(places());
    }
    return value;
  }

  /** A failure of the current value. */
  public ConflBindException mismatch(String cause, String mend) {
    return failureAt(place(), cause, mend);
  }

  /** A failure on the current path. */
  public ConflBindException failureAt(Location place, String cause, String mend) {
    return new ConflBindException(new Diagnostic(place, path().abbreviated(), cause, mend));
  }

  /** What the current value is, as a failure would say it: "a block". */
  public String found() {
    return Mismatches.describe(entry(), dialect() == Dialect.NGINX);
  }

  public Strays strays() {
    return strays;
  }

  /** Where to note what became of each key; null unless the read was asked to report that. */
  public @Nullable Ledger ledger() {
    return ledger;
  }

  public @Nullable Dialect dialect() {
    return origin.dialect();
  }

  /** The origin, for a part that is bound after the read has returned. */
  Origin outlive() {
    outlived = true;
    return origin;
  }
}
