package org.armature.express.internal.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.armature.express.internal.language.syntax.ConstraintDeclaration;
import org.armature.express.internal.language.syntax.EntityDeclaration;
import org.armature.express.internal.language.syntax.Name;
import org.armature.express.internal.language.syntax.SubtypeName;
import org.armature.express.internal.language.syntax.SubtypeOperation;
import org.armature.express.internal.language.syntax.Subtypes;
import org.armature.express.internal.resolve.DeclarationResolver.Wanted;
import org.armature.schema.Entity;
import org.armature.schema.NamedType;
import org.armature.schema.SubtypeConstraint;
import org.jspecify.annotations.Nullable;

/** Gives entities their supertype expressions, without the subtypes that are not interfaced. */
record SubtypeConstraints(DeclarationResolver resolver, DictionaryTypes types) {
  void addOwn(NamedType type) {
    if (type instanceof Entity entity
        && types.declaration(type) instanceof EntityDeclaration text) {
      SubtypeConstraint.Term term = term(entity, text.getSubtypes());
      if (term != null) {
        entity.subtypeConstraints().add(new SubtypeConstraint(null, term, List.of()));
      }
    }
  }

  void add(ConstraintDeclaration constraint) {
    Entity entity = present(constraint.getEntity());
    if (entity == null) {
      return;
    }
    entity.setAbstract(entity.isAbstract() || constraint.isIsAbstract());
    SubtypeConstraint.Term term = term(entity, constraint.getSubtypes());
    List<Entity> totalOver =
        constraint.getTotalOver().stream()
            .map(name -> subtype(entity, name))
            .filter(Objects::nonNull)
            .toList();
    if (term != null || !totalOver.isEmpty()) {
      entity
          .subtypeConstraints()
          .add(new SubtypeConstraint(constraint.getName().getText(), term, totalOver));
    }
  }

  private SubtypeConstraint.@Nullable Term term(Entity entity, @Nullable Subtypes text) {
    if (text instanceof SubtypeName named) {
      Entity subtype = subtype(entity, named.getName());
      return subtype == null ? null : new SubtypeConstraint.Subtype(subtype);
    }
    if (!(text instanceof SubtypeOperation operation)) {
      return null;
    }
    List<SubtypeConstraint.Term> operands = new ArrayList<>();
    for (Subtypes operand : operation.getOperands()) {
      SubtypeConstraint.Term term = term(entity, operand);
      if (term != null) {
        operands.add(term);
      }
    }
    if (operands.size() < 2) {
      return operands.isEmpty() ? null : operands.get(0);
    }
    return new SubtypeConstraint.Combination(
        SubtypeConstraint.Operator.valueOf(operation.getOperator()), operands);
  }

  private @Nullable Entity subtype(Entity entity, Name name) {
    Entity subtype = present(name);
    if (subtype != null && !subtype.isA(entity) && !types.isDamaged(subtype)) {
      String advice = "; add SUBTYPE OF (" + entity.name() + ") to it";
      resolver.log().flaw(name, name.getText() + " is not a subtype of " + entity.name() + advice);
      return null;
    }
    return subtype;
  }

  /** The entity of this name, if it is in the dictionary. */
  private @Nullable Entity present(Name name) {
    return (Entity) types.ifPresent(resolver.require(name, Wanted.ENTITY));
  }
}
