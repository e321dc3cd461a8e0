package io.confl.cli.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.confl.bind.internal.BindStep;
import io.confl.bind.internal.Binder;
import io.confl.bind.internal.Binding;
import io.confl.bind.internal.Delegate;
import io.confl.bind.internal.KeyNames;
import io.confl.bind.internal.KeyUsage;
import io.confl.bind.internal.TypeModel;
import io.confl.bind.internal.Wording;
import io.confl.bind.internal.rules.ListRules;
import io.confl.bind.internal.rules.MapRules;
import io.confl.bind.internal.rules.ScalarRules;
import io.confl.bind.internal.value.Conversions;
import io.confl.dialect.Dialect;
import io.confl.jackson.ConflMapper;
import io.confl.jackson.bind.ByteSize;
import io.confl.jackson.bind.ConflBindException;
import io.confl.jackson.bind.UnknownKey;
import io.confl.jackson.bind.internal.read.JacksonBinder;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.ProblemList;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.Tree;
import io.confl.syntax.internal.tree.TreeCursor;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes the JSON that a config stands for. The binder's rules regroup each level, as they do for a
 * Java type, and a real mapper converts the scalars.
 */
final class SchemaReader {
  private static final JsonNodeFactory JSON = JsonNodeFactory.instance;
  private static final Binder SCALARS = new JacksonBinder(new ConflMapper());

  private final Binding at;
  private final TreeCursor cursor;
  private final @Nullable Dialect dialect;
  private final ProblemList problems;
  private final KeyUsage usage;
  final SchemaValue root;
  final JsonNode json;
  int values;

  SchemaReader(Tree tree, Dialect dialect, SchemaType type, ProblemList problems)
      throws IOException {
    this.dialect = dialect == Dialect.CONFL ? null : dialect;
    this.problems = problems;
    usage = new KeyUsage(problems);
    at = new Binding(SCALARS, tree, KeyPath.ROOT, this.dialect, usage);
    cursor = at.cursor();
    root = new SchemaValue(null, "", List.of(tree.root()), type, at);
    json = read(root);
  }

  /** Stands where Jackson's deserializer would. It never fails, so the rules ask no more of it. */
  private record Step(BindStep step) implements Delegate {
    @Override
    public @Nullable Object read() throws IOException {
      return step.run();
    }

    @Override
    public @Nullable Object readChild(String name) {
      return null;
    }

    @Override
    public @Nullable Object readPart(TypeModel part) {
      return null;
    }

    @Override
    public void offerUnknown(Object beanOrClass, String key) {}

    @Override
    public boolean readsWhole() {
      return true;
    }
  }

  private JsonNode read(SchemaValue value) throws IOException {
    WorkLimit.stopIfAbandoned();
    values++;
    SchemaType type = value.type;
    Node node = value.node;
    Class<?> named = type.namedClass();
    Step asShown = new Step(() -> at.value().isScalar() ? plain(at.value()) : children(value));
    Object json;
    if (node.type() == Event.NULL) {
      json = JSON.nullNode();
    } else if (node.isScalar() ? type.takesScalar() : named != null && !type.hasAlternatives()) {
      json = scalar(value, named);
      cursor.skipChildren();
    } else if (type.kind() == TypeModel.Kind.LIST) {
      json = isNoList(node, type) ? asShown.read() : new ListRules(type).read(at, asShown);
    } else if (type.kind() == TypeModel.Kind.MAP) {
      json = new MapRules(type, false).read(at, asShown);
    } else if (type.kind() == TypeModel.Kind.BEAN && node.isBlock()) {
      json = type.beanRules().read(at, asShown);
    } else {
      json = asShown.read();
    }
    return (JsonNode) Objects.requireNonNull(json);
  }

  /** Empty text is no element of a list of numbers or booleans. */
  private static boolean isNoList(Node node, SchemaType list) {
    return node.isBlock()
        ? list.types().contains("object")
        : node.type() == Event.STRING
            && node.text().isBlank()
            && Conversions.forPlainType(Objects.requireNonNull(list.content()).rawClass()) != null;
  }

  private JsonNode children(SchemaValue parent) throws IOException {
    boolean inBlock = cursor.level().inBlock();
    ObjectNode block = JSON.objectNode();
    ArrayNode array = JSON.arrayNode();
    for (Event event = cursor.next();
        event != Event.END_BLOCK && event != Event.END_ARRAY;
        event = cursor.next()) {
      SchemaValue child;
      if (inBlock) {
        String name = cursor.text();
        Node member = cursor.member();
        KeyUsage.Use use = usage.useOf(member);
        cursor.next();
        child =
            new SchemaValue(
                parent,
                name,
                use == null ? List.of(member) : use.members(),
                parent.type.member(name),
                at);
        block.set(name, read(child));
        refuseSecondSpelling(parent, child);
      } else {
        child =
            new SchemaValue(
                parent, array.size(), List.of(at.value()), parent.type.element(array.size()), at);
        array.add(read(child));
      }
      parent.children.add(child);
    }
    return inBlock ? block : array;
  }

  /** Beside the very key that names a block's type, another spelling of it is an unknown key. */
  private void refuseSecondSpelling(SchemaValue block, SchemaValue key) {
    if (key.written.size() > 1
        && block.declared.hasAlternatives()
        && key.declared.choices().size() == 1
        && key.written.stream().anyMatch(member -> member.key().equals(key.step))) {
      for (Node member : key.written) {
        if (!member.key().equals(key.step)) {
          UnknownKey unknown =
              new UnknownKey(
                  block.path().key(member.key()).abbreviated(), member.keyLocation(), null);
          problems.addAll(List.of(Wording.unknownKey(unknown, member.keyEnd())));
        }
      }
    }
  }

  /** A value that cannot be converted stays as it is, for the validator to refuse. */
  private JsonNode scalar(SchemaValue value, @Nullable Class<?> named) throws IOException {
    Node node = value.node;
    Set<String> types = value.type.types();
    KeyNames constants = value.type.constantNames();
    if (constants != null && node.isScalar()) {
      Object name =
          ScalarRules.readConstant(
              at, constants, Enum.class, false, new Step(() -> at.value().text()));
      if (constants.names().contains(name)) {
        return JSON.textNode((String) name);
      }
    }
    if (named != null) {
      JsonNode made = convert(node, named, value.type.hasAlternatives() ? null : value);
      if (made != null || !value.type.hasAlternatives()) {
        return made == null ? JSON.nullNode() : made;
      }
    }
    boolean isText = node.type() == Event.STRING;
    if (types.isEmpty()
        || (isText ? node.quote() != Quote.BARE && types.contains("string") : fits(node, types))) {
      return plain(node);
    }
    for (String type : List.of("integer", "number", "boolean")) {
      Class<?> target =
          type.equals("integer")
              ? BigInteger.class
              : type.equals("number") ? BigDecimal.class : Boolean.class;
      JsonNode made = types.contains(type) ? convert(node, target, null) : null;
      if (made != null && !made.isNull()) {
        return made;
      }
    }
    return types.contains("string") ? JSON.textNode(node.text()) : plain(node);
  }

  private static boolean fits(Node node, Set<String> types) {
    return switch (node.type()) {
      case INTEGER -> types.contains("integer") || types.contains("number");
      case FLOAT -> types.contains("number");
      default -> types.contains("boolean");
    };
  }

  /** Null if the mapper refuses. That is reported if a value is given to take the blame. */
  private @Nullable JsonNode convert(Node node, Class<?> type, @Nullable SchemaValue blamed)
      throws IOException {
    Object made;
    try {
      Binding alone =
          new Binding(SCALARS, Tree.of(node, cursor.repeats()), cursor.path(), dialect, null);
      made = alone.run(false, () -> SCALARS.deserialize(alone, type, false));
    } catch (ConflBindException e) {
      if (blamed != null) {
        blamed.isRefused = true;
        problems.addAll(e.problems());
      }
      return null;
    }
    if (made instanceof Number || made instanceof ByteSize) {
      return number(
          made instanceof ByteSize size ? String.valueOf(size.bytes()) : made.toString(),
          made instanceof Double || made instanceof Float || made instanceof BigDecimal);
    } else if (made instanceof Boolean flag) {
      return JSON.booleanNode(flag);
    }
    return made == null
        ? JSON.nullNode()
        : JSON.textNode(made instanceof Duration ? made.toString() : node.text());
  }

  private static JsonNode plain(Node node) {
    return switch (node.type()) {
      case NULL -> JSON.nullNode();
      case TRUE, FALSE -> JSON.booleanNode(node.type() == Event.TRUE);
      case INTEGER, FLOAT -> number(node.text(), node.type() == Event.FLOAT);
      default -> JSON.textNode(node.text());
    };
  }

  /** A double bounds the exponent, with which the validator would otherwise have to compute. */
  private static JsonNode number(String text, boolean isFloat) {
    if (!isFloat) {
      return JSON.numberNode(new BigInteger(text));
    }
    // JSON has no infinity and no NaN, and the validator cannot compare them.
    double number = Double.parseDouble(text);
    return JSON.numberNode(
        Double.isFinite(number) ? number : Math.copySign(Double.MAX_VALUE, number));
  }
}
