package io.confl.jackson.bind.internal;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.ObjectCodec;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectReader;
import io.confl.dialect.Dialect;
import io.confl.jackson.bind.ConflBindException;
import io.confl.jackson.bind.UnknownKeysException;
import io.confl.jackson.bind.internal.entry.Capture;
import io.confl.jackson.bind.internal.entry.Copies;
import io.confl.jackson.bind.internal.entry.Entry;
import io.confl.jackson.bind.internal.entry.EntryParser;
import io.confl.jackson.bind.internal.entry.Level;
import io.confl.jackson.bind.internal.entry.Places;
import io.confl.jackson.internal.EventParser;
import io.confl.syntax.Diagnostic;
import io.confl.syntax.Location;
import io.confl.syntax.internal.KeyPath;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
  private final @Nullable Ledger ledger;
  private Strays strays = new Strays(false);
  private boolean outlived;
  private boolean running;
  private @Nullable InnerReads innerReads;
  private @Nullable Map<Entry, Copies> copies;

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
    Binding current = of(parser, context);
    if (current != null) {
      Level copy = current.captureCopy(parser);
      return current.detour(copy, 0, copy.container(), () -> read.from(current));
    }
    boolean strict = context.isEnabled(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    Binding outer = parser instanceof EventParser ? null : InnerReads.outer();
    if (outer != null && parser.currentTokenLocation().getLineNr() < 1) {
      return outer.readInner(parser, context, strict, read);
    }
    Places places = Places.lazy(parser);
    try {
      Entry root = Capture.value(parser, places);
      Binding binding = new Binding(pathOf(parser), root, Origin.of(parser, places), null);
      context.setAttribute(Binding.class, binding);
      Object value = binding.run(strict, strict, () -> read.from(binding));
      if (binding.outlived) {
        places.keep(root);
      }
      return value;
    } finally {
      context.setAttribute(Binding.class, null);
      places.release();
    }
  }

  /** Buffers what has been copied from the current value, and finds its places again. */
  private Level captureCopy(JsonParser parser) throws IOException {
    Entry original = entry();
    KeyPath path = path();
    Entry copy = Capture.valueAt(parser, places(), original);
    if (copy.token().isStructStart() && original.token().isStructStart()) {
      copies = copies == null ? new HashMap<>() : copies;
      Copies known = copies.computeIfAbsent(original, unused -> new Copies(original, path));
      return new Level(known.trace(copy), copy);
    }
    return new Level(path, copy);
  }

  private @Nullable Object readInner(
      JsonParser parser, DeserializationContext context, boolean strict, Read read)
      throws IOException {
    Level copy = captureCopy(parser);
    Binding inner = new Binding(copy.path(), copy.container(), origin.through(parser), null);
    boolean shares = strict ? strays.takesInner() : ledger != null;
    inner.strays = shares ? strays : inner.strays;
    context.setAttribute(Binding.class, inner);
    try {
      return inner.run(strict && !shares, false, () -> read.from(inner));
    } finally {
      context.setAttribute(Binding.class, null);
      outlived |= inner.outlived;
    }
  }

  /** Whoever asks for the codec may start a read with it. */
  @Override
  public @Nullable ObjectCodec getCodec() {
    if (running && innerReads == null) {
      innerReads = new InnerReads(this);
    }
    return super.getCodec();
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
        run(
            strict,
            true,
            () -> reader.withAttribute(Binding.class, this).forType(type).readValue(this));
  }

  private @Nullable Object run(boolean strict, boolean repeatable, Action action)
      throws IOException {
    Object value;
    running = true;
    try {
      value = repeatable ? runOrRepeat(action) : action.run();
    } catch (JsonProcessingException e) {
      throw Mismatches.explain(e, this, strays.list(places()));
    } catch (StackOverflowError e) {
      // Databind recurses into a type that holds itself, and no count of levels suits every stack.
      throw mismatch("this is nested too deeply to be bound", "nest it less, or raise -Xss");
    } finally {
      running = false;
      if (innerReads != null) {
        innerReads.close();
      }
    }
    if (strict && !strays.isEmpty()) {
      throw strays.failure(places());
    }
    return value;
  }

  /**
   * An inner read fails on unknown keys, as deserializers catch that to try another type. If the
   * failure gets out, the value is read again, and inner reads leave their unknown keys here.
   */
  private @Nullable Object runOrRepeat(Action action) throws IOException {
    Level root = holder();
    try {
      return action.run();
    } catch (JsonProcessingException | IllegalArgumentException first) {
      UnknownKeysException unknown = Mismatches.find(first, UnknownKeysException.class);
      if (innerReads == null || unknown == null) {
        throw first;
      }
      strays = new Strays(true);
      if (ledger != null) {
        ledger.clear();
      }
      try {
        return detour(root, 0, root.container(), action);
      } catch (JsonProcessingException second) {
        // Before the first unknown key, only what the first run left can fail: an object id.
        throw strays.isEmpty() ? unknown : second;
      }
    }
  }

  /** A failure of the current value. */
  public ConflBindException mismatch(String cause, String hint) {
    return failureAt(place(), cause, hint);
  }

  /** A failure on the current path. */
  public ConflBindException failureAt(Location place, String cause, String hint) {
    return new ConflBindException(new Diagnostic(place, path().abbreviated(), cause, hint));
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
