package org.armature.validation.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.armature.schema.AggregateType;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.Slot;
import org.armature.schema.Type;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Referrers;
import org.armature.schema.data.TypeIndex;
import org.armature.schema.data.Values;
import org.armature.validation.Severity;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.Findings;
import org.jspecify.annotations.Nullable;

/** Checks that each instance is referred to as often as its inverse attributes demand. */
final class InverseCheck {
  private final CheckContext check;
  private final Map<Attribute, Boolean> spoiled = new HashMap<>();

  private final Map<TypeIndex.Group, List<Attribute>> bounded = new LinkedHashMap<>();

  InverseCheck(CheckContext check) {
    this.check = check;
  }

  /** Does what need not wait until the faulty values are marked. */
  void prepare() {
    for (TypeIndex.Group group : check.population().byType().groups()) {
      for (Entity entity : group.type().entities()) {
        for (Attribute attribute : entity.attributes()) {
          if (attribute.inverseOf() != null
              && (least(attribute) > 0 || most(attribute) != AggregateType.UNBOUNDED)) {
            bounded.computeIfAbsent(group, key -> new ArrayList<>()).add(attribute);
          }
        }
      }
    }
    if (!bounded.isEmpty()) {
      check.referrers();
    }
  }

  void run() {
    bounded.forEach(this::check);
  }

  private void check(TypeIndex.Group group, List<Attribute> inverses) {
    Referrers referrers = check.referrers();
    int ownCount = check.population().ownInstances().size();
    // An instance with no more referrers than this breaks none of the bounds.
    int harmless = Integer.MAX_VALUE;
    for (Attribute inverse : inverses) {
      harmless = Math.min(harmless, least(inverse) > 0 ? -1 : most(inverse));
    }
    for (int index : group.indexes()) {
      if (index < ownCount && referrers.startAt(index + 1) - referrers.startAt(index) > harmless) {
        check(check.population().instance(index), inverses, referrers);
      }
    }
  }

  private void check(Instance instance, List<Attribute> inverses, Referrers referrers) {
    // A redeclaration only narrows, so it has nothing to add once an earlier one has failed.
    List<Attribute> failed = List.of();
    for (Attribute inverse : inverses) {
      if (!failed.contains(inverse.root()) && !holds(instance, inverse, referrers)) {
        failed = new ArrayList<>(failed);
        failed.add(inverse.root());
      }
    }
  }

  private boolean holds(Instance instance, Attribute inverse, Referrers referrers) {
    Attribute forward = Objects.requireNonNull(inverse.inverseOf()).root();
    Type element =
        inverse.type() instanceof AggregateType aggregate ? aggregate.element() : inverse.type();
    boolean bag =
        inverse.type() instanceof AggregateType aggregate
            && aggregate.kind() == AggregateType.Kind.BAG;
    int count = 0;
    boolean doubtful = false;
    Instance last = null;
    for (int entry = referrers.start(instance); entry < referrers.end(instance); entry++) {
      Instance source = referrers.source(entry);
      Slot slot = source.type().slot(referrers.slot(entry));
      doubtful |= slot == null || source.isFaulty(slot.index());
      if (slot != null
          && slot.attribute() == forward
          && source.type().is((Entity) element)
          && (bag || source != last)) {
        count++;
        last = source;
      }
    }
    if (count >= least(inverse) && count <= most(inverse)) {
      return true;
    } else if (count < least(inverse)
        && (doubtful || check.lostInstances().mayInclude((Entity) element) || isSpoiled(forward))) {
      if (!check.population().choice().standIn()) {
        check.findings().unchecked(inverse.toString(), Findings.UNDECIDED);
      }
      return true;
    }
    String message =
        Expectation.count(least(inverse), most(inverse), "instance")
            + " of "
            + element
            + " must have this "
            + instance.type()
            + " as "
            + forward.name()
            + ", but "
            + (count == 0 ? "none does" : count == 1 ? "1 does" : count + " do");
    check.findings().on(instance, null, Severity.ERROR, inverse.toString(), message, List.of());
    return false;
  }

  /** Whether some instance has a dangling reference there, which may be meant for this one. */
  private boolean isSpoiled(Attribute forward) {
    return spoiled.computeIfAbsent(
        forward,
        key ->
            check.population().instancesOf(forward.owner()).stream()
                .anyMatch(
                    source -> {
                      Slot slot = source.type().slot(forward);
                      Object value = slot == null ? null : source.values()[slot.index()];
                      return isLost(value)
                          || Values.elements(value).stream().anyMatch(InverseCheck::isLost);
                    }));
  }

  private static boolean isLost(@Nullable Object value) {
    return value instanceof Values.Unresolved || value == Values.Marker.UNREADABLE;
  }

  private static int least(Attribute inverse) {
    return inverse.type() instanceof AggregateType aggregate ? aggregate.minSize() : 1;
  }

  private static int most(Attribute inverse) {
    return inverse.type() instanceof AggregateType aggregate ? aggregate.maxSize() : 1;
  }
}
