package io.confl.bind.internal.rules;

import io.confl.bind.internal.BindErrors;
import io.confl.bind.internal.BindReport;
import io.confl.bind.internal.Binding;
import io.confl.bind.internal.Delegate;
import io.confl.bind.internal.DottedKeys;
import io.confl.bind.internal.KeyUsage;
import io.confl.bind.internal.Mismatch;
import io.confl.bind.internal.OpenBlock;
import io.confl.bind.internal.Owner;
import io.confl.bind.internal.PropertyModel;
import io.confl.bind.internal.TypeModel;
import io.confl.syntax.ConflException;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.tree.Level;
import io.confl.syntax.internal.tree.MemberRanks;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.TreeCursor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Shows a bean each of its properties once, by its own name, and leaves the other keys to Jackson.
 * After a failure it checks the members that are left one by one, so that all errors are found and
 * the bean is not made.
 */
public final class BeanRules {
  private final TypeModel type;
  private final Owner owner;
  private final boolean isPart;
  private final List<PropertyModel> own = new ArrayList<>();
  private final List<PropertyModel> parts = new ArrayList<>();
  private final BeanKeys keys;

  /** What the any-setter takes; null if there is none. */
  private final @Nullable TypeModel others;

  /** The keys of the bean and of all its parts. */
  private final BeanKeys allKeys;

  /** Whether Jackson copies members to hand them on, and so needs the block to be open. */
  private boolean copies;

  /** Takes a bean, or with {@code isPart} one that is unwrapped into the block of another. */
  public BeanRules(TypeModel type, boolean isPart) {
    this.type = type;
    this.isPart = isPart;
    owner = new Owner(type.rawClass());
    for (PropertyModel property : type.declaredProperties()) {
      (property.isUnwrapped() ? parts : own).add(property);
      copies |= property.isUnwrapped() || property.type().typeId() == TypeModel.TypeId.SIBLING_KEY;
    }
    keys = new BeanKeys(own, type.ignoredKeys(), type.isExact());
    allKeys = parts.isEmpty() ? keys : new BeanKeys(type.properties(), ignoredKeys(type));
    others = type.content();
  }

  private static Set<String> ignoredKeys(TypeModel bean) {
    Set<String> ignored = new HashSet<>(bean.ignoredKeys());
    unwrapped(bean).forEach(part -> ignored.addAll(ignoredKeys(part)));
    return ignored;
  }

  private static List<TypeModel> unwrapped(TypeModel bean) {
    return bean.declaredProperties().stream()
        .filter(PropertyModel::isUnwrapped)
        .map(PropertyModel::type)
        .toList();
  }

  private static List<String> namesOf(TypeModel bean) {
    return bean.properties().stream().map(PropertyModel::name).toList();
  }

  public BeanKeys keys() {
    return keys;
  }

  /** Whether a part takes whatever keys are left. */
  private static boolean hasOpenPart(TypeModel bean) {
    return unwrapped(bean).stream()
        .anyMatch(
            part ->
                part.kind() != TypeModel.Kind.BEAN || part.content() != null || hasOpenPart(part));
  }

  /** Binds the block that the cursor has just opened. */
  public @Nullable Object read(Binding at, Delegate jackson) throws IOException {
    Level block = at.cursor().level();
    block.attach(owner);
    if (at.cursor().ranks().isWanted() && !isPart) {
      rankMembers(at);
    }
    if (copies
        || isPart
        || at.usage() != null
        || !at.showsMembersAsWritten()
        || block.hasRepeats()
        || !keys.nameIfPlain(block)) {
      return readRegrouped(at, jackson, block);
    }
    try {
      return jackson.read();
    } catch (IOException | RuntimeException e) {
      BindReport report = recover(at, jackson, block, e);
      if (report == null) {
        throw e;
      }
      throw at.errors().fail(report);
    }
  }

  /** A bean has its members in the order of its properties, whatever theirs was. */
  private void rankMembers(Binding at) {
    List<String> names = namesOf(type);
    int unknown = others != null || hasOpenPart(type) ? names.size() : MemberRanks.DROPPED;
    for (Node member : at.members()) {
      BeanKeys.Slot slot = allKeys.find(member.key());
      at.cursor().ranks().put(member, slot == null ? unknown : names.indexOf(slot.name()));
    }
  }

  private @Nullable Object readRegrouped(Binding at, Delegate jackson, Level block)
      throws IOException {
    OpenBlock outer = at.openBlock();
    if (isPart && outer != null) {
      outer.partsRead.add(namesOf(type));
    }
    List<Node> unmatched = regroup(at);
    OpenBlock open = new OpenBlock(block, allKeys.properties, unmatched);
    at.setOpenBlock(open);
    BindReport report;
    try {
      List<String> missing = missing(block, jackson, false);
      if (missing.isEmpty()) {
        Object bean = jackson.read();
        if (!parts.isEmpty() && !isPart && bean != null) {
          // Jackson drops what neither a bean nor its parts take.
          offerUnknown(at, jackson, open, unmatched, bean);
        }
        KeyUsage usage = at.usage();
        if (usage != null && bean != null && !isPart) {
          usage.made(block.container(), bean);
        }
        return bean;
      }
      report = checkRest(at, jackson, block, 0, new BindReport());
    } catch (IOException | RuntimeException e) {
      report = recover(at, jackson, block, e);
      if (report == null) {
        throw e;
      }
    } finally {
      at.setOpenBlock(outer);
    }
    at.setOpenBlock(open);
    try {
      for (TypeModel part : unwrapped(type)) {
        if (!open.partsRead.contains(namesOf(part))) {
          at.errors()
              .check(report, () -> at.revisit(block, unmatched, () -> jackson.readPart(part)));
        }
      }
      if (!isPart) {
        at.errors().check(report, () -> offerUnknown(at, jackson, open, unmatched, owner.type()));
      }
    } finally {
      at.setOpenBlock(outer);
    }
    throw at.errors().fail(report);
  }

  /**
   * Returns the members that have no property. They come last, so that Jackson has them in one go.
   */
  private List<Node> regroup(Binding at) throws ConflException {
    List<Node> unmatched = new ArrayList<>();
    Regrouping groups = new Regrouping();
    for (Node member : at.members()) {
      String key = member.key();
      BeanKeys.Slot slot = keys.find(key);
      // An any-setter takes what it would in Jackson: a dotted key, and a second spelling.
      int dot =
          slot == null && others == null && DottedKeys.isDotted(member)
              ? keys.endOfProperty(key)
              : -1;
      slot = dot > 0 ? keys.find(key.substring(0, dot)) : slot;
      if (slot != null && (others == null || keys.isName(key) || !hasName(at, slot, member))) {
        PropertyModel property = slot.property();
        if (property == null) {
          groups.add(slot.name(), slot.target(), member);
        } else if (dot > 0) {
          groups.addDotted(at, slot.name(), property.type(), member, dot);
        } else {
          groups.add(slot.name(), slot.target(), property.type(), member);
        }
      } else if (others != null && (slot != null || parts.isEmpty() || !allKeys.takes(member))) {
        groups.add(key, others.target(), others, member);
      } else {
        unmatched.add(member);
      }
    }
    KeyUsage usage = at.usage();
    if (usage != null) {
      usage.readAs(at.value(), type);
      if (others != null) {
        usage.takesAll(at.value());
      } else {
        usage.takes(at.value(), keys.properties.names());
      }
    }
    groups.apply(at, unmatched);
    return unmatched;
  }

  /** Whether a property also stands under its very name, in the same file as a member. */
  private static boolean hasName(Binding at, BeanKeys.Slot slot, Node member) {
    return at.members().stream()
        .anyMatch(each -> each.key().equals(slot.name()) && each.layer().equals(member.layer()));
  }

  private @Nullable Object offerUnknown(
      Binding at, Delegate jackson, OpenBlock open, List<Node> unmatched, Object beanOrClass)
      throws IOException {
    if (type.ignoresUnknown() || hasOpenPart(type)) {
      return null;
    }
    int index = open.level.size() - unmatched.size();
    for (Node member : unmatched) {
      if (!allKeys.takes(member) && open.isPending(member)) {
        at.detour(
            open.level,
            index,
            member,
            () -> {
              jackson.offerUnknown(beanOrClass, member.key());
              return null;
            });
      }
      index++;
    }
    return null;
  }

  /** The required keys that a block lacks. Until Jackson has failed, a creator's are left to it. */
  private List<String> missing(Level block, Delegate jackson, boolean hasFailed) {
    List<String> missing = new ArrayList<>(0);
    for (PropertyModel property : own) {
      if (property.isRequired()
          && (hasFailed || !property.isCreatorParameter())
          && indexOf(block, property.name()) < 0
          && jackson.readsWhole()) {
        missing.add(property.name());
      }
    }
    return missing;
  }

  static int indexOf(Level block, @Nullable String name) {
    for (int i = 0; i < block.size(); i++) {
      if (block.name(i).equals(name)) {
        return i;
      }
    }
    return -1;
  }

  /** The report of all that is wrong in a block; null if the failure is to pass unchanged. */
  private @Nullable BindReport recover(
      Binding at, Delegate jackson, Level block, Exception failure) {
    TreeCursor cursor = at.cursor();
    boolean atKey = cursor.event() == Event.KEY && cursor.level() == block;
    boolean atEnd = cursor.event() == Event.END_BLOCK && cursor.lastLeft() == block;
    int next = at.isHandedOver(block) ? block.size() : block.index() + (atKey ? 0 : 1);
    Mismatch mismatch = atKey || atEnd ? at.errors().examine(failure) : null;
    BindReport report =
        mismatch == null
            ? at.errors().explain(failure)
            : explainCreation(at, jackson, block, mismatch);
    return report == null ? null : checkRest(at, jackson, block, next, report);
  }

  /** Explains a failure that came between the members, where the bean is made. */
  private BindReport explainCreation(Binding at, Delegate jackson, Level block, Mismatch mismatch) {
    BindErrors errors = at.errors();
    BeanKeys.Slot slot =
        mismatch.isApplications() || mismatch.key() == null ? null : keys.find(mismatch.key());
    PropertyModel property = slot == null ? null : slot.property();
    if (property != null) {
      int index = indexOf(block, property.name());
      String typeKey = property.type().typeKey();
      boolean isTyped = property.type().typeId() == TypeModel.TypeId.SIBLING_KEY;
      if (index < 0 && missing(block, jackson, true).contains(property.name())) {
        return new BindReport();
      } else if (index < 0) {
        return errors.missing(block, List.of(property.name()), false, owner.type());
      } else if (isTyped && typeKey != null && indexOf(block, typeKey) < 0) {
        return errors.missing(block, List.of(typeKey), false, owner.type());
      }
      return errors.explainAt(block, index, mismatch);
    }
    return errors.explainAt(Objects.requireNonNull(block.parent()), block.position(), mismatch);
  }

  private BindReport checkRest(
      Binding at, Delegate jackson, Level block, int from, BindReport report) {
    List<String> missing = missing(block, jackson, true);
    if (!missing.isEmpty()) {
      report.add(at.errors().missing(block, missing, true, owner.type()));
    }
    at.errors().checkChildren(block, from, report, jackson);
    return report;
  }
}
