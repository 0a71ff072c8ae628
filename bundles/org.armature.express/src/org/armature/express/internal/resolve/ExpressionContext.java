package org.armature.express.internal.resolve;

import java.util.ArrayList;
import java.util.List;
import org.armature.express.internal.language.syntax.Declaration;
import org.armature.express.internal.language.syntax.Name;
import org.armature.express.internal.parse.PlacedName;
import org.armature.schema.Entity;
import org.armature.schema.NamedType;
import org.armature.schema.Type;
import org.jspecify.annotations.Nullable;

/**
 * What an expression sees besides the declarations of its schema.
 *
 * @param owner the declaration that holds the expression
 * @param self the type of SELF, if there is one
 * @param variables the innermost variable, which leads to the others
 */
record ExpressionContext(
    Declaration owner, @Nullable NamedType self, @Nullable Variable variables) {
  /** A variable, with its type if that is known. */
  record Variable(Name name, @Nullable Type type, @Nullable Variable outer) {}

  ExpressionContext with(Name name, @Nullable Type type) {
    return new ExpressionContext(owner, self, new Variable(name, type, variables));
  }

  @Nullable Variable variable(Name name) {
    Variable variable = variables;
    while (variable != null && !PlacedName.same(variable.name, name)) {
      variable = variable.outer;
    }
    return variable;
  }

  /** The variables and attributes, for suggestions. */
  List<String> names() {
    List<String> names = new ArrayList<>();
    for (Variable variable = variables; variable != null; variable = variable.outer) {
      names.add(variable.name.getText());
    }
    if (self instanceof Entity entity) {
      names.addAll(AttributeResolver.namesOf(entity));
    }
    return names;
  }
}
