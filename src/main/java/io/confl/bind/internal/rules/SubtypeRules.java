package io.confl.bind.internal.rules;

import io.confl.bind.internal.BindCode;
import io.confl.bind.internal.BindErrors;
import io.confl.bind.internal.BindReport;
import io.confl.bind.internal.BindStep;
import io.confl.bind.internal.Binding;
import io.confl.bind.internal.DottedKeys;
import io.confl.bind.internal.ForeignValue;
import io.confl.bind.internal.KeyNames;
import io.confl.bind.internal.KeyUsage;
import io.confl.bind.internal.Mismatch;
import io.confl.bind.internal.OpenBlock;
import io.confl.bind.internal.TypeModel;
import io.confl.syntax.ConflException;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.tree.Level;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.Repeats;
import io.confl.syntax.internal.tree.TreeCursor;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Helps Jackson to find a block's subtype in any spelling, and says what is wrong if it cannot. */
public final class SubtypeRules {
  private final TypeModel type;
  private final TypeModel.TypeId typeId;
  private final @Nullable String typeKey;
  private volatile @Nullable BeanKeys deducible;
  private volatile @Nullable Map<String, TypeModel> subtypes;

  public SubtypeRules(TypeModel type) {
    this.type = type;
    typeId = type.typeId();
    typeKey = type.typeKey();
  }

  /** Binds the value that the cursor is at. */
  public @Nullable Object read(Binding at, BindStep jackson) throws IOException {
    boolean isTagged = ForeignValue.in(at.value().payload()).ofValue().type() != null;
    if (at.cursor().event() == Event.START_BLOCK && !isTagged) {
      switch (typeId) {
        case DEDUCED -> respell(at.cursor().level());
        case LABEL -> keepOneLabel(at);
        case KEY -> putTypeKeyFirst(at, Objects.requireNonNull(typeKey));
        default -> {}
      }
    }
    return choose(at, jackson);
  }

  /** Binds a property whose type a sibling key names, which Jackson reads from a buffer. */
  public @Nullable Object readSibling(Binding at, @Nullable String property, BindStep jackson)
      throws IOException {
    OpenBlock host = at.openBlock();
    int index = host == null ? -1 : BeanLayout.indexOf(host.level, property);
    if (host == null || index < 0) {
      return choose(at, jackson);
    }
    host.partsRead.add(List.of(host.level.name(index)));
    return at.detour(host.level, index, host.level.values().get(index), () -> choose(at, jackson));
  }

  /** Jackson deduces a type from exact names. */
  private void respell(Level block) {
    BeanKeys known = deducible;
    if (known == null) {
      known = BeanKeys.ofAnySubtype(type);
      deducible = known;
    }
    String[] names = new String[block.size()];
    for (int i = 0; i < names.length; i++) {
      BeanKeys.Slot slot = known.owner(block.members().get(i));
      names[i] = slot == null || known.isName(block.key(i)) ? block.key(i) : slot.name();
    }
    block.rename(names);
  }

  private Map<String, TypeModel> subtypes() {
    Map<String, TypeModel> known = subtypes;
    if (known == null) {
      known = type.subtypes();
      subtypes = known;
    }
    return known;
  }

  /** In {@code copy.from}, the dot after a type's name; -1 for any other key. */
  static int endOfLabel(Node member, Supplier<Map<String, TypeModel>> subtypes) {
    if (!DottedKeys.isDotted(member)) {
      return -1;
    }
    Set<String> names = subtypes.get().keySet();
    int dot = member.key().indexOf('.');
    return !names.contains(member.key()) && names.contains(member.key().substring(0, dot))
        ? dot
        : -1;
  }

  /** Merges the blocks of one type name, and refuses a second name. */
  private void keepOneLabel(Binding at) throws IOException {
    Regrouping groups = new Regrouping();
    String first = null;
    for (Node member : at.members()) {
      int dot = endOfLabel(member, this::subtypes);
      TypeModel subtype = dot < 0 ? null : subtypes().get(member.key().substring(0, dot));
      String name = subtype == null ? member.key() : member.key().substring(0, dot);
      first = first == null ? name : first;
      if (!name.equals(first)) {
        String cause = "expected one type, but found " + first + " and " + name;
        throw at.errors()
            .fail(at.errors().atMember(member, cause, "remove one of them", type.rawClass()));
      } else if (subtype == null) {
        groups.add(name, Repeats.Target.SINGLE, member);
      } else {
        groups.addDotted(at, name, subtype, member, dot);
      }
    }
    groups.apply(at, List.of());
  }

  /** Then Jackson need not buffer what stands before it. */
  private static void putTypeKeyFirst(Binding at, String typeKey) throws ConflException {
    Level block = at.cursor().level();
    List<Node> ids = at.members().stream().filter(each -> each.key().equals(typeKey)).toList();
    if (ids.isEmpty()) {
      KeyNames names = new KeyNames(List.of(typeKey));
      ids = at.members().stream().filter(each -> names.match(each.key()) != null).toList();
    }
    // Jackson writes a null under the id's key if the bean has a property of that name.
    Node own = ids.size() == 2 && ids.get(1).type() == Event.NULL ? ids.get(1) : null;
    if (!ids.isEmpty()) {
      Regrouping first = new Regrouping();
      ids.stream()
          .filter(id -> id != own)
          .forEach(id -> first.add(typeKey, Repeats.Target.SINGLE, id));
      Set<String> spellings = ids.stream().map(Node::key).collect(Collectors.toSet());
      first.apply(
          at,
          block.members().stream()
              .filter(each -> each == own || !spellings.contains(each.key()))
              .toList());
    }
  }

  private @Nullable Object choose(Binding at, BindStep jackson) throws IOException {
    TreeCursor cursor = at.cursor();
    Node value = at.value();
    Level holder = cursor.holder();
    int index = holder.index();
    KeyUsage usage = at.usage();
    if (usage != null) {
      usage.choseSubtype(value);
    }
    OpenBlock outer = at.openBlock();
    boolean opens = cursor.event() == Event.START_BLOCK || cursor.event() == Event.START_ARRAY;
    at.setOpenBlock(opens ? new OpenBlock(cursor.level(), typeKey) : outer);
    try {
      return jackson.run();
    } catch (IOException | RuntimeException e) {
      Mismatch mismatch = at.errors().examine(e);
      boolean stayed = cursor.holder() == holder && holder.index() == index;
      BindReport report = mismatch == null ? null : explain(at, mismatch, stayed);
      if (report == null) {
        throw e;
      }
      throw at.errors().fail(report);
    } finally {
      at.setOpenBlock(outer);
    }
  }

  /** Null for a failure that has nothing to do with the type id. */
  private @Nullable BindReport explain(Binding at, Mismatch mismatch, boolean isAtValue) {
    BindErrors errors = at.errors();
    Class<?> base = type.rawClass();
    if (mismatch.kind() == Mismatch.Kind.UNKNOWN_TYPE) {
      return errors.here(BindCode.UNKNOWN_TYPE, "this is not a known type", choices(), base);
    } else if (mismatch.kind() == Mismatch.Kind.MISSING_TYPE && at.value().isBlock()) {
      return typeId == TypeModel.TypeId.KEY
          ? errors.atKey(
              BindCode.REQUIRED_KEY, "the key " + typeKey + " is missing", choices(), base)
          : errors.atKey(
              BindCode.UNKNOWN_TYPE, "these keys do not tell which type is meant", "", base);
    }
    String expected = null;
    if (mismatch.kind() == Mismatch.Kind.MISSING_TYPE) {
      expected = "a block";
    } else if (mismatch.kind() == Mismatch.Kind.SHAPE
        && typeId == TypeModel.TypeId.LABEL
        && isAtValue) {
      expected = "a block with a type's name and its value";
    } else if (mismatch.kind() == Mismatch.Kind.SHAPE
        && typeId != TypeModel.TypeId.SIBLING_KEY
        && (isAtValue ? typeId == TypeModel.TypeId.ARRAY : base.equals(mismatch.type()))) {
      expected = "an array of a type's name and its value";
    }
    return expected == null
        ? null
        : errors.here(
            BindCode.WRONG_VALUE, "expected " + expected + ", but found " + at.found(), "", base);
  }

  private String choices() {
    Set<String> ids = new TreeSet<>(subtypes().keySet());
    return ids.isEmpty() ? "" : "use one of " + String.join(", ", ids);
  }
}
