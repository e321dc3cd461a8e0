package io.confl.bind.internal.update;

import io.confl.bind.internal.Binder;
import io.confl.bind.internal.PropertyModel;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects what an object is written as: maps, lists and scalars that compare by value. */
public final class Snapshot {
  /** A block whose keys are property names, and so may be spelled in the document's style. */
  static final class Bean extends LinkedHashMap<String, @Nullable Object> {
    private static final long serialVersionUID = 1L;

    final Class<?> type;

    Bean(Class<?> type) {
      this.type = type;
    }
  }

  /** A decimal that is written with its scale, and compared without. */
  record Decimal(BigDecimal written) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Decimal decimal && written.compareTo(decimal.written) == 0;
    }

    @Override
    public int hashCode() {
      return written.stripTrailingZeros().hashCode();
    }

    @Override
    public String toString() {
      return written.toString();
    }
  }

  /** The first key of a bean's block, which no property can have. Its value is the bean's class. */
  public static final String CLASS_KEY = "\0class";

  /** The keys and values so far of a block or an array, after those of the levels around it. */
  private final List<@Nullable Object> pending = new ArrayList<>();

  private final Deque<Integer> starts = new ArrayDeque<>();

  Snapshot() {}

  static boolean sameClass(Map<?, ?> one, Map<?, ?> other) {
    return one instanceof Bean left && other instanceof Bean right && left.type == right.type;
  }

  /** The property that reads a member; null if there is none, or the block is no bean. */
  static @Nullable PropertyModel propertyOf(Map<?, ?> block, String name, Binder binder) {
    if (block instanceof Bean bean) {
      for (PropertyModel property : binder.describe(bean.type).properties()) {
        if (property.name().equals(name)) {
          return property;
        }
      }
    }
    return null;
  }

  @Nullable Object value() {
    return pending.get(0);
  }

  public void start() {
    starts.push(pending.size());
  }

  public void endArray() {
    pending.add(take());
  }

  /** Ends a block, whose keys were added before their values. */
  public void endBlock() {
    List<@Nullable Object> parts = take();
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    for (int i = 0; i < parts.size(); i += 2) {
      if (i == 0 && CLASS_KEY.equals(parts.get(0)) && parts.get(1) instanceof Class<?> type) {
        members = new Bean(type);
      } else {
        members.put((String) parts.get(i), parts.get(i + 1));
      }
    }
    pending.add(members);
  }

  private List<@Nullable Object> take() {
    List<@Nullable Object> level = pending.subList(starts.pop(), pending.size());
    List<@Nullable Object> parts = new ArrayList<>(level);
    level.clear();
    return parts;
  }

  /**
   * Adds a key, a string, a boolean, null, a {@code BigInteger}, a number with a fraction or any
   * object.
   */
  public void add(@Nullable Object value) {
    Object comparable = value;
    if (value instanceof BigDecimal exact) {
      comparable = new Decimal(exact);
    } else if (value instanceof Double || value instanceof Float) {
      boolean finite = Double.isFinite(((Number) value).doubleValue());
      comparable = finite ? shortest(new BigDecimal(value.toString())) : value.toString();
    } else if (value instanceof byte[] bytes) {
      comparable = Base64.getEncoder().encodeToString(bytes);
    }
    pending.add(comparable);
  }

  /** A double is written in its shortest form that still has a fraction. */
  private static Decimal shortest(BigDecimal exact) {
    BigDecimal number = exact.stripTrailingZeros();
    return new Decimal(number.scale() <= 0 && number.scale() > -20 ? number.setScale(1) : number);
  }
}
