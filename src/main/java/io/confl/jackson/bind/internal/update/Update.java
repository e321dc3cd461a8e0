package io.confl.jackson.bind.internal.update;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import io.confl.bind.internal.BoundDocument;
import io.confl.bind.internal.BoundMember;
import io.confl.dialect.Dialect;
import io.confl.document.ConflDocument;
import io.confl.jackson.bind.ConflBindException;
import io.confl.jackson.bind.internal.read.JacksonBinder;
import io.confl.stream.internal.ReadSettings;
import io.confl.syntax.DuplicateKeys;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Binds the document, compares that with the object, and edits the differences; then does it again,
 * until there are none.
 *
 * <p>The later rounds prove the result, and catch what an edit set off: a default that came back
 * when its key went, or a reference to a value that changed.
 *
 * @param writer a writer for the object's type
 * @param settings those of the mapper's factory
 */
public record Update(
    ObjectMapper mapper, ObjectWriter writer, JavaType type, ReadSettings settings) {
  private static final int MOST_ROUNDS = 6;

  /** Makes all the edits, or none. */
  public void apply(ConflDocument document, Object value) throws IOException {
    Object wanted = Snapshot.of(writer, value);
    try {
      document.atomically(whole -> converge(whole, wanted, true));
    } catch (ConflBindException partsDoNotBind) {
      document.atomically(whole -> converge(whole, wanted, false));
    }
  }

  private void converge(ConflDocument document, @Nullable Object wanted, boolean sparing)
      throws IOException {
    ConflDocument view =
        settings.policy() == DuplicateKeys.MERGE ? document : document.collecting();
    boolean hasNull = document.dialect() != Dialect.NGINX;
    if (!sparing && view.get("") instanceof Map<?, ?> members && members.isEmpty()) {
      // An empty document that lacks required keys has no defaults to compare with.
      view.set("", new Style("", hasNull).spell(wanted));
    }
    Defaults defaults = sparing ? new Defaults(mapper, writer) : null;
    for (int round = 1; ; round++) {
      BoundDocument<?> read = read(document);
      Style style = new Style(sparing ? Style.separatorOf(read.usage()) : "", hasNull);
      Edits edits =
          new Edits(view, read.root(), style, defaults, settings.resolver() != null);
      new Comparison(read, writer, edits, sparing)
          .compare(BoundMember.element(read.root()), Snapshot.of(writer, read.value()), wanted);
      if (!edits.any()) {
        return;
      } else if (round == MOST_ROUNDS) {
        throw edits.failure(
            "this value would not read back as the object has it",
            "check that its type reads what it writes",
            read.root());
      }
    }
  }

  private BoundDocument<?> read(ConflDocument document) throws IOException {
    try (JsonParser parser = mapper.createParser(document.toString())) {
      return new JacksonBinder(mapper).decode(parser, type);
    }
  }
}
