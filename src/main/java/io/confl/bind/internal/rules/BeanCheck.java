package io.confl.bind.internal.rules;

import io.confl.bind.internal.BindErrors;
import io.confl.bind.internal.BindReport;
import io.confl.bind.internal.Binding;
import io.confl.bind.internal.Delegate;
import io.confl.bind.internal.Mismatch;
import io.confl.bind.internal.OpenBlock;
import io.confl.bind.internal.PropertyModel;
import io.confl.bind.internal.TypeModel;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.tree.Level;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.TreeCursor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds what is wrong in a bean's block. After a failure it reads the members that are left one by
 * one, so that all errors are found and the bean is not made.
 */
record BeanCheck(BeanLayout bean, Binding at, Delegate jackson, Level block) {
  /**
   * The required keys that the block lacks. Until Jackson has failed, a creator's are left to it.
   */
  List<String> missing(boolean hasFailed) {
    List<String> missing = new ArrayList<>(0);
    for (PropertyModel property : bean.own) {
      if (property.isRequired()
          && (hasFailed || !property.isCreatorParameter())
          && indexOf(property.name()) < 0
          && jackson.readsWhole()) {
        missing.add(property.name());
      }
    }
    return missing;
  }

  private int indexOf(@Nullable String name) {
    return BeanLayout.indexOf(block, name);
  }

  /** The report of a failure and of the members after it; null if it is to pass unchanged. */
  @Nullable BindReport recover(Exception failure) {
    TreeCursor cursor = at.cursor();
    boolean atKey = cursor.event() == Event.KEY && cursor.level() == block;
    boolean atEnd = cursor.event() == Event.END_BLOCK && cursor.lastLeft() == block;
    int next = at.isHandedOver(block) ? block.size() : block.index() + (atKey ? 0 : 1);
    Mismatch mismatch = atKey || atEnd ? at.errors().examine(failure) : null;
    BindReport report = mismatch == null ? at.errors().explain(failure) : explainCreation(mismatch);
    return report == null ? null : checkMembers(next, report);
  }

  /** Explains a failure that came between the members, where the bean is made. */
  private BindReport explainCreation(Mismatch mismatch) {
    BindErrors errors = at.errors();
    BeanKeys.Slot slot =
        mismatch.isApplications() || mismatch.key() == null ? null : bean.keys.find(mismatch.key());
    PropertyModel property = slot == null ? null : slot.property();
    if (property == null) {
      return errors.explainAt(Objects.requireNonNull(block.parent()), block.position(), mismatch);
    }
    int index = indexOf(property.name());
    String typeKey = siblingKeyOf(property);
    if (index < 0 && missing(true).contains(property.name())) {
      return new BindReport();
    } else if (index < 0) {
      return errors.missing(block, List.of(property.name()), false, bean.type.rawClass());
    } else if (typeKey != null && indexOf(typeKey) < 0) {
      return errors.missing(block, List.of(typeKey), false, bean.type.rawClass());
    }
    return errors.explainAt(block, index, mismatch);
  }

  private static @Nullable String siblingKeyOf(PropertyModel property) {
    TypeModel type = property.type();
    return type.typeId() == TypeModel.TypeId.SIBLING_KEY ? type.typeKey() : null;
  }

  /** Adds the missing keys, and the errors in the members from an index on. */
  BindReport checkMembers(int from, BindReport report) {
    List<String> missing = missing(true);
    if (!missing.isEmpty()) {
      report.add(at.errors().missing(block, missing, true, bean.type.rawClass()));
    }
    at.errors().checkChildren(block, from, report, jackson);
    return report;
  }

  /** Adds the errors in what Jackson had set aside for later. */
  void checkBuffered(OpenBlock open, List<Node> unmatched, BindReport report) {
    for (TypeModel part : bean.parts) {
      if (!open.partsRead.contains(BeanLayout.namesOf(part))) {
        at.errors().check(report, () -> at.revisit(block, unmatched, () -> jackson.readPart(part)));
      }
    }
    for (PropertyModel property : bean.own) {
      String typeKey = siblingKeyOf(property);
      int id = typeKey == null ? -1 : indexOf(typeKey);
      int index = id < 0 ? -1 : indexOf(property.name());
      TypeModel subtype =
          index < 0 ? null : property.type().subtypes().get(block.values().get(id).text());
      if (subtype != null && !open.partsRead.contains(List.of(property.name()))) {
        Node value = block.values().get(index);
        at.errors()
            .check(report, () -> at.detour(block, index, value, () -> jackson.readPart(subtype)));
      }
    }
  }

  /** Has the keys reported that nothing takes, and that Jackson has not called unknown. */
  @Nullable Object offerUnknown(OpenBlock open, List<Node> unmatched, Object beanOrClass)
      throws IOException {
    return bean.type.ignoresUnknown() ? null : offerPending(open, unmatched, beanOrClass);
  }

  /** Jackson skips the keys that are left when a creator gives null, which may be its typos. */
  void offerUnknownAfterNull(OpenBlock open, List<Node> unmatched) throws IOException {
    if (!bean.type.ignoresUnknown() || bean.type.leavesUnknownToSubclass()) {
      offerPending(open, unmatched, bean.type.rawClass());
    }
  }

  private @Nullable Object offerPending(OpenBlock open, List<Node> unmatched, Object beanOrClass)
      throws IOException {
    if (bean.hasOpenPart()) {
      return null;
    }
    int index = block.size() - unmatched.size();
    for (Node member : unmatched) {
      if (!bean.allKeys.takes(member) && open.isPending(member)) {
        at.detour(
            block,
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
}
