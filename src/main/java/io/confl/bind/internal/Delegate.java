package io.confl.bind.internal;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The calls into Jackson's own deserializer for one value. Each reads what the cursor shows. */
public interface Delegate {
  /** Binds the value. */
  @Nullable Object read() throws IOException;

  /** As {@link #read}, for a block whose members are these parameters of its bean's creator. */
  default @Nullable Object readArguments(PropertyModel[] parameters) throws IOException {
    return read();
  }

  /** Binds a child by itself: a property or a map's value by its name, or an element. */
  @Nullable Object readChild(String name) throws IOException;

  /** Binds an unwrapped part of a bean by itself. */
  @Nullable Object readPart(TypeModel part) throws IOException;

  /** Lets the application's handlers see a key that Jackson did not get to, or passed over. */
  void offerUnknown(Object beanOrClass, String key) throws IOException;

  /** Whether the block gives all of its object, and is not read into one or through a view. */
  boolean readsWhole();
}
