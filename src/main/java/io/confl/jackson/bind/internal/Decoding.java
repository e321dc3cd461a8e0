package io.confl.jackson.bind.internal;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectReader;
import io.confl.jackson.bind.ConflBindException;
import io.confl.jackson.bind.Decoded;
import io.confl.jackson.bind.OverriddenKey;
import io.confl.jackson.bind.UnknownKey;
import io.confl.jackson.bind.ValueType;
import io.confl.jackson.bind.internal.entry.Capture;
import io.confl.jackson.bind.internal.entry.Entry;
import io.confl.jackson.bind.internal.entry.Places;
import io.confl.syntax.Diagnostic;
import io.confl.syntax.Location;
import io.confl.syntax.internal.KeyPath;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A read that keeps its document, and reports unknown keys where another would fail. */
public final class Decoding<T> implements Decoded<T> {
  private final ObjectReader reader;
  private final Origin origin;
  private final Entry root;
  private final Ledger ledger = new Ledger();
  private final Lookup lookup;
  private final T value;
  private final List<UnknownKey> unknownKeys;

  /** Reads a document from its start. */
  public Decoding(ObjectReader base, JsonParser parser, JavaType type) throws IOException {
    base.getConfig().initialize(parser);
    ObjectReader lenient = base.without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    reader = lenient.without(DeserializationFeature.UNWRAP_ROOT_VALUE);
    origin = Origin.of(parser, Places.eager());
    parser.nextToken();
    root = Capture.value(parser, origin.places());
    lookup = new Lookup(root, ledger);
    Binding binding = new Binding(KeyPath.ROOT, root, origin, ledger);
    value = binding.bind(lenient, type, false);
    unknownKeys = binding.strays().list(origin.places());
  }

  public Entry root() {
    return root;
  }

  public Places places() {
    return origin.places();
  }

  /** Binds a part of the document by itself. */
  public @Nullable Object bindAlone(Entry part, JavaType type) throws IOException {
    return new Binding(KeyPath.ROOT, part, origin, null).bind(reader, type, false);
  }

  public Ledger ledger() {
    return ledger;
  }

  @Override
  public T value() {
    return value;
  }

  @Override
  public List<UnknownKey> unknownKeys() {
    List<UnknownKey> all = new ArrayList<>(unknownKeys);
    ledger.deferred.forEach(part -> all.addAll(part.undecodedKeys()));
    return Strays.inDocumentOrder(all, UnknownKey::location);
  }

  @Override
  public List<OverriddenKey> overriddenKeys() {
    return Strays.inDocumentOrder(ledger.overridden(), OverriddenKey::location);
  }

  @Override
  public List<String> keys() {
    return lookup.keys();
  }

  @Override
  public boolean isDefined(String... path) {
    return lookup.defined(path) != null;
  }

  @Override
  public @Nullable ValueType type(String... path) {
    Member member = lookup.defined(path);
    if (member == null) {
      return null;
    }
    return switch (member.value().token()) {
      case START_OBJECT -> ValueType.BLOCK;
      case START_ARRAY -> ValueType.ARRAY;
      case VALUE_NUMBER_INT -> ValueType.INTEGER;
      case VALUE_NUMBER_FLOAT -> ValueType.FLOAT;
      case VALUE_TRUE, VALUE_FALSE -> ValueType.BOOLEAN;
      case VALUE_NULL -> ValueType.NULL;
      default -> ValueType.STRING;
    };
  }

  @Override
  public @Nullable Location location(String... path) {
    Member member = lookup.defined(path);
    return member == null ? null : origin.places().ofKey(member.last());
  }

  @Override
  public <V> V get(String path, Class<V> type) throws IOException {
    return bind(lookup.find(path), type);
  }

  @Override
  public <V> V get(String path, TypeReference<V> type) throws IOException {
    return bind(lookup.find(path), type.getType());
  }

  @Override
  public <V> @Nullable V get(String path, Class<V> type, @Nullable V defaultValue)
      throws IOException {
    Lookup.Found found = lookup.find(path);
    return found.missing() == null ? bind(found, type) : defaultValue;
  }

  @SuppressWarnings("TypeParameterUnusedInFormals") // The callers hold the type.
  private <V> V bind(Lookup.Found found, Type wanted) throws IOException {
    if (found.missing() != null) {
      throw undefined(found, found.missing());
    }
    JavaType type = reader.getTypeFactory().constructType(wanted);
    Target target = Target.of(type);
    Member member = found.member();
    Entry entry = member.value();
    if (target != Target.UNTYPED) {
      entry = target.resolve(member.members()).value();
    } else if (entry.isRepeats()) {
      entry = member.listed();
    }
    return new Binding(found.path(), entry, origin, null).bind(reader, type, false);
  }

  private ConflBindException undefined(Lookup.Found found, KeyPath.Step step) {
    Entry reached = found.member().value();
    String hint = "";
    if (reached.isBlock() && step instanceof KeyPath.Key key) {
      String meant = new Spellings(lookup.membersOf(reached).keySet()).suggest(key.name());
      hint = meant == null ? "" : "did you mean " + meant + "?";
    } else if (reached.isArray()) {
      hint = "the array's length is " + found.member().listed().children().length;
    }
    String cause = found.path().then(step).abbreviated() + " is not defined";
    Location place = origin.places().ofKey(found.member().last());
    return new ConflBindException(new Diagnostic(place, "", cause, hint));
  }
}
