package io.confl.bind.internal.rules;

import io.confl.bind.internal.BindReport;
import io.confl.bind.internal.Binding;
import io.confl.bind.internal.Delegate;
import io.confl.bind.internal.DottedKeys;
import io.confl.bind.internal.KeyUsage;
import io.confl.bind.internal.OpenBlock;
import io.confl.bind.internal.Owner;
import io.confl.bind.internal.PropertyModel;
import io.confl.bind.internal.TypeModel;
import io.confl.syntax.ConflException;
import io.confl.syntax.internal.tree.Layer;
import io.confl.syntax.internal.tree.Level;
import io.confl.syntax.internal.tree.MemberRanks;
import io.confl.syntax.internal.tree.Node;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Shows a bean each of its properties once, by its own name, and leaves the other keys to Jackson.
 */
public final class BeanRules {
  private final BeanLayout bean;
  private final BeanKeys keys;
  private final Owner owner;
  private final boolean isPart;

  /** Takes a bean, or with {@code isPart} one that is unwrapped into the block of another. */
  public BeanRules(TypeModel type, boolean isPart) {
    this.isPart = isPart;
    bean = new BeanLayout(type);
    keys = bean.keys;
    owner = new Owner(type.rawClass());
  }

  public BeanKeys keys() {
    return keys;
  }

  /** Binds the block that the cursor has just opened. */
  public @Nullable Object read(Binding at, Delegate jackson) throws IOException {
    Level block = at.cursor().level();
    block.attach(owner);
    if (at.cursor().ranks().isWanted() && !isPart) {
      rankMembers(at);
    }
    boolean mayBePlain =
        !bean.copies
            && !isPart
            && at.usage() == null
            && at.showsMembersAsWritten()
            && !block.hasRepeats();
    BeanKeys.Shape shape = mayBePlain ? keys.nameIfPlain(block) : null;
    if (shape == null) {
      return readRegrouped(at, jackson, block);
    }
    try {
      PropertyModel[] parameters = shape.parameters();
      return parameters == null ? jackson.read() : jackson.readArguments(parameters);
    } catch (IOException | RuntimeException e) {
      BindReport report = new BeanCheck(bean, at, jackson, block).recover(e);
      if (report == null) {
        throw e;
      }
      throw at.errors().fail(report);
    }
  }

  /** A bean has its members in the order of its properties, whatever theirs was. */
  private void rankMembers(Binding at) {
    List<String> names = BeanLayout.namesOf(bean.type);
    int unknown = bean.others != null || bean.hasOpenPart() ? names.size() : MemberRanks.DROPPED;
    for (Node member : at.members()) {
      BeanKeys.Slot slot = bean.allKeys.owner(member);
      at.cursor().ranks().put(member, slot == null ? unknown : names.indexOf(slot.name()));
    }
  }

  private @Nullable Object readRegrouped(Binding at, Delegate jackson, Level block)
      throws IOException {
    OpenBlock outer = at.openBlock();
    if (isPart && outer != null) {
      outer.partsRead.add(BeanLayout.namesOf(bean.type));
    }
    List<Node> unmatched = regroup(at);
    OpenBlock open = new OpenBlock(block, bean.allKeys.properties, unmatched);
    at.setOpenBlock(open);
    try {
      return readOpen(new BeanCheck(bean, at, jackson, block), open, unmatched);
    } finally {
      at.setOpenBlock(outer);
    }
  }

  private @Nullable Object readOpen(BeanCheck check, OpenBlock open, List<Node> unmatched)
      throws IOException {
    Binding at = check.at();
    BindReport report;
    try {
      if (check.missing(false).isEmpty()) {
        Object made = check.jackson().read();
        KeyUsage usage = at.usage();
        if (made != null && !isPart && !bean.parts.isEmpty()) {
          // Jackson drops what neither a bean nor its parts take.
          check.offerUnknown(open, unmatched, made);
        } else if (made == null && !isPart) {
          check.offerUnknownAfterNull(open, unmatched);
        }
        if (made != null && !isPart && usage != null) {
          usage.made(open.level.container(), made);
        }
        return made;
      }
      report = check.checkMembers(0, new BindReport());
    } catch (IOException | RuntimeException e) {
      report = check.recover(e);
      if (report == null) {
        throw e;
      }
    }
    check.checkBuffered(open, unmatched, report);
    if (!isPart) {
      at.errors().check(report, () -> check.offerUnknown(open, unmatched, owner.type()));
    }
    throw at.errors().fail(report);
  }

  /**
   * Returns the members that have no property. They come last, so that Jackson has them in one go.
   */
  private List<Node> regroup(Binding at) throws ConflException {
    TypeModel others = bean.others;
    Map<String, Layer> exact = others == null ? Map.of() : exactNames(at);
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
      if (slot != null && !(member.layer().equals(exact.get(slot.name())) && !keys.isName(key))) {
        PropertyModel property = slot.property();
        if (property == null) {
          groups.add(slot.name(), slot.target(), member);
        } else if (dot > 0) {
          groups.addDotted(at, slot.name(), property.type(), member, dot);
        } else {
          groups.add(slot.name(), slot.target(), property.type(), member);
        }
      } else if (others != null
          && (slot != null || bean.parts.isEmpty() || !bean.allKeys.takes(member))) {
        groups.add(key, others.target(), others, member);
      } else {
        unmatched.add(member);
      }
    }
    KeyUsage usage = at.usage();
    if (usage != null) {
      usage.readAs(at.value(), bean.type);
      if (others != null) {
        usage.takesAll(at.value());
      } else {
        usage.takes(at.value(), keys.properties.names());
      }
    }
    groups.apply(at, unmatched);
    return unmatched;
  }

  /** The last file in which each property stands under its very name. */
  private Map<String, Layer> exactNames(Binding at) {
    Map<String, Layer> layers = new HashMap<>();
    for (Node member : at.members()) {
      if (keys.isName(member.key())) {
        layers.put(member.key(), member.layer());
      }
    }
    return layers;
  }
}
