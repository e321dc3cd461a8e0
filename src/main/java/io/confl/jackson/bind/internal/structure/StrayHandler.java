package io.confl.jackson.bind.internal.structure;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.deser.DeserializationProblemHandler;
import io.confl.jackson.bind.internal.Binding;
import io.confl.jackson.bind.internal.Spellings;
import io.confl.jackson.bind.internal.entry.Entry;
import io.confl.jackson.bind.internal.entry.Level;
import java.io.IOException;
import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Notes the unknown keys of a bean that no {@link BeanReader} stands before: an inner class, or one
 * that a user's deserializer hides.
 */
public final class StrayHandler extends DeserializationProblemHandler implements Serializable {
  private static final long serialVersionUID = 1L;

  @Override
  public boolean handleUnknownProperty(
      DeserializationContext context,
      JsonParser parser,
      @Nullable JsonDeserializer<?> deserializer,
      Object bean,
      String key)
      throws IOException {
    Binding binding = Binding.of(parser, context);
    if (binding == null) {
      return false;
    }
    Collection<Object> known = deserializer == null ? null : deserializer.getKnownPropertyNames();
    Spellings names =
        new Spellings(known == null ? List.of() : known.stream().map(String::valueOf).toList());
    Class<?> owner = bean instanceof Class<?> type ? type : bean.getClass();
    Level holder = binding.holder();
    if (parser == binding && holder.inObject()) {
      binding.strays().add(holder, holder.members()[holder.getCurrentIndex()], owner, names);
    } else {
      // A creator's unknown keys come from a buffer, at a later key or at the end of the block.
      boolean atKey = binding.hasToken(JsonToken.FIELD_NAME);
      Level block = atKey ? holder : new Level(binding.path(), binding.entry());
      Entry member = binding.strays().memberOf(block.container(), key);
      if (member == null) {
        return false;
      }
      binding.strays().add(block, member, owner, names);
    }
    parser.skipChildren();
    return true;
  }
}
