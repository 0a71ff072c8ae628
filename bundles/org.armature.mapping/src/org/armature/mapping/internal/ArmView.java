package org.armature.mapping.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.armature.schema.InstanceType;
import org.armature.schema.Names;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Origin;
import org.armature.schema.data.Population;
import org.armature.schema.data.Span;
import org.jspecify.annotations.Nullable;

/** The ARM instances that are being made from one MIM population, and what their makers share. */
public final class ArmView {
  private record Made(Instance arm, Instance source) {}

  final MimData data;
  final MimIndex index;
  final Ledger ledger;
  private final Population mim;
  private final List<Made> made = new ArrayList<>();

  private ArmView(Population mim, Ledger ledger) {
    this.mim = mim;
    this.ledger = ledger;
    data = new MimData(mim.schema(), ledger);
    index = new MimIndex(mim, data);
  }

  public static Population of(Population mim, Ledger ledger) {
    ArmView view = new ArmView(mim, ledger);
    ValueReader values = new ValueReader(view);
    ShapeReader shapes = new ShapeReader(view, values);
    ProductReader products = new ProductReader(view);
    ViewReader views = new ViewReader(view, products, shapes);
    AssignmentReader assignments = new AssignmentReader(view, products, shapes);
    products.readAll();
    views.readAll();
    new RelationshipReader(view, products, views, shapes, values).readAll();
    assignments.readAll();
    for (Instance named : view.index.all(MimIndex.Role.OTHER)) {
      if (named.type().isKnown()) {
        values.readAlone(named);
        shapes.readAlone(named);
        assignments.readAlone(named);
      }
    }
    values.finish();
    new ScaffoldReader(view).passOverPlacements();
    return view.inFileOrder();
  }

  /** Makes an instance with the name and place of the one whose content it carries. */
  Instance make(Instance source, InstanceType instanceType) {
    Instance arm = standIn(source, instanceType);
    ledger.carries(arm, source);
    return arm;
  }

  Instance make(Instance source, String entity) {
    return make(source, Arm.instanceType(entity));
  }

  /** Like {@link #make}, for an instance that carries only the name of its source. */
  Instance standIn(Instance source, InstanceType instanceType) {
    Instance arm = new Instance(source.number());
    arm.define(instanceType, new Object[instanceType.size()]);
    Span span = source.span();
    arm.setPosition(span.line(), span.column());
    Origin origin = source.origin();
    if (origin != null) {
      arm.setOrigin(
          new Origin(origin.label(), origin.file(), origin.holder(), origin.length(), Map.of()));
    }
    made.add(new Made(arm, source));
    return arm;
  }

  /** The name, id or description that a separate instance gives its owner; null if none does. */
  @Nullable Object sideValue(Instance arm, Instance owner, MimIndex.Role role) {
    List<Instance> found = index.of(owner, role);
    if (found.isEmpty()) {
      return null;
    }
    ledger.carries(arm, found.get(0));
    return data.text(found.get(0), Names.lower(role.name()) + "_attribute.attribute_value");
  }

  private Population inFileOrder() {
    Population arm = Arm.population();
    int own = mim.ownInstances().size();
    made.sort(Comparator.comparingInt(one -> one.source.index()));
    for (Made one : made) {
      if (one.source.index() < own) {
        arm.add(one.arm);
      } else {
        arm.addImported(one.arm);
      }
    }
    if (mim.isIncomplete()) {
      arm.markIncomplete();
    }
    return arm;
  }
}
