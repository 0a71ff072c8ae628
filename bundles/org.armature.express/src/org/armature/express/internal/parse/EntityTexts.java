package org.armature.express.internal.parse;

import java.util.ArrayList;
import java.util.List;
import org.armature.express.internal.language.syntax.AttributeName;
import org.armature.express.internal.language.syntax.EntityDeclaration;
import org.armature.express.internal.language.syntax.Name;

/** Reads the attributes of an entity's syntax tree, whichever clause holds them. */
public final class EntityTexts {
  private EntityTexts() {}

  public static List<AttributeName> attributeNames(EntityDeclaration entity) {
    List<AttributeName> names = new ArrayList<>();
    entity.getExplicit().forEach(explicit -> names.addAll(explicit.getNames()));
    entity.getDerived().forEach(derived -> names.add(derived.getName()));
    entity.getInverse().forEach(inverse -> names.add(inverse.getName()));
    return names;
  }

  /** The name that the attribute has from here on. */
  public static Name newName(AttributeName name) {
    return name.getRenamed() == null ? name.getName() : name.getRenamed();
  }
}
