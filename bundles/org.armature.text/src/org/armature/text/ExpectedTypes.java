package org.armature.text;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.armature.schema.Entity;
import org.armature.schema.InstanceType;
import org.armature.schema.Schema;
import org.armature.schema.Slot;
import org.armature.schema.Type;
import org.armature.text.syntax.Aggregate;
import org.armature.text.syntax.Block;
import org.armature.text.syntax.Definition;
import org.armature.text.syntax.Field;
import org.armature.text.syntax.Literal;
import org.armature.text.syntax.Part;
import org.armature.text.syntax.Positional;
import org.armature.text.syntax.Reference;
import org.armature.text.syntax.Typed;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;

/** What a schema says about the parts of a syntax tree. Null stands for nothing. */
public record ExpectedTypes(Schema schema) {
  /** The entity names that an instance is written with. */
  public static List<Literal> entities(Definition instance) {
    if (instance instanceof Positional positional) {
      return positional.getParts().stream().map(Part::getEntity).filter(Objects::nonNull).toList();
    }
    return instance instanceof Block block ? block.getEntities() : List.of();
  }

  public @Nullable InstanceType typeOf(Definition instance) {
    List<Entity> found = new ArrayList<>();
    for (Literal word : entities(instance)) {
      Entity entity = schema.entity(ArmLiterals.bare(word.getText()));
      if (entity == null) {
        return null;
      }
      found.add(entity);
    }
    return found.isEmpty()
        ? null
        : found.size() == 1 ? schema.instanceType(found.get(0)) : schema.instanceType(found);
  }

  public @Nullable Slot slotOf(Field field) {
    InstanceType owner = typeOf((Block) field.eContainer());
    return owner == null ? null : owner.slot(ArmLiterals.bare(field.getAttribute().getText()));
  }

  /** The first field that gives an attribute its value, by any of its names. */
  public @Nullable Field fieldOf(Block block, String attribute) {
    InstanceType owner = typeOf(block);
    Slot slot = owner == null ? null : owner.slot(attribute);
    return slot == null
        ? null
        : Iterables.find(block.getFields(), field -> slot.equals(slotOf(field)), null);
  }

  /** The type of the values that stand directly in a field, an aggregate or a typed value. */
  public @Nullable Type inside(EObject holder) {
    if (holder instanceof Field field) {
      Slot slot = slotOf(field);
      return slot == null ? null : slot.type();
    } else if (holder instanceof Typed typed && inside(typed.eContainer()) != null) {
      return ValueTyping.named(schema, ArmLiterals.bare(typed.getType().getText()));
    }
    return holder instanceof Aggregate ? ValueTyping.element(inside(holder.eContainer())) : null;
  }

  /** Whether a name can mean an instance where it stands, and not only an enumeration item. */
  public boolean mayRefer(Reference name) {
    return EcoreUtil2.getContainerOfType(name, Definition.class) != null
        && (NodeModelUtils.getTokenText(NodeModelUtils.getNode(name)).startsWith("#")
            || ValueTyping.takesReference(inside(name.eContainer())));
  }
}
