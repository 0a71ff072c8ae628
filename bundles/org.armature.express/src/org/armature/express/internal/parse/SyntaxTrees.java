package org.armature.express.internal.parse;

import java.util.ArrayList;
import java.util.List;
import org.armature.express.internal.language.syntax.AlgorithmDeclaration;
import org.armature.express.internal.language.syntax.AttributeName;
import org.armature.express.internal.language.syntax.ChoiceText;
import org.armature.express.internal.language.syntax.Declaration;
import org.armature.express.internal.language.syntax.EntityDeclaration;
import org.armature.express.internal.language.syntax.Name;
import org.armature.express.internal.language.syntax.TypeDeclaration;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Reads from a syntax tree what its generated classes do not tell directly. */
public final class SyntaxTrees {
  private SyntaxTrees() {}

  public static boolean isType(Declaration declaration) {
    return declaration instanceof EntityDeclaration || declaration instanceof TypeDeclaration;
  }

  /** Whether it is an algorithm that begins with this keyword. */
  public static boolean is(@Nullable EObject element, String keyword) {
    return element instanceof AlgorithmDeclaration algorithm && algorithm.getKind().equals(keyword);
  }

  public static List<Name> membersOf(ChoiceText choice) {
    return choice.getMembers() == null ? List.of() : choice.getMembers().getNames();
  }

  /** The attributes of an entity, whichever clause holds them. */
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
