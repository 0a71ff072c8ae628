package org.armature.express.internal.resolve;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.armature.express.internal.language.syntax.Declaration;
import org.armature.express.internal.parse.ParsedSchema;
import org.armature.express.internal.parse.PlacedName;
import org.armature.express.internal.parse.SyntaxTrees;
import org.armature.schema.Names;
import org.jspecify.annotations.Nullable;

/**
 * The one name that each type has in a dictionary. It is the name in the compiled schema, since
 * that is what files use: after {@code USE FROM base (part AS piece)} it is {@code piece}.
 */
final class DictionaryTypeNames {
  private final SchemaScopes scopes;
  private final Map<String, ParsedSchema> schemas = new HashMap<>();
  private final Map<Declaration, String> names = new HashMap<>();
  private final Set<String> taken = new HashSet<>();

  /** With no root, every type keeps the name that it is declared with. */
  DictionaryTypeNames(SchemaScopes scopes, @Nullable ParsedSchema root) {
    this.scopes = scopes;
    if (root == null || root.interfaces().isEmpty()) {
      return;
    }
    scopes
        .closure(root)
        .forEach(schema -> schemas.putIfAbsent(PlacedName.key(schema.name()), schema));
    scopes
        .candidates(root)
        .forEach(
            (key, spelling) -> {
              for (Declaration visible : scopes.meanings(root, key).declarations()) {
                if (SyntaxTrees.isType(visible) && taken.add(key)) {
                  if (key.equals(PlacedName.key(visible.getName()))) {
                    names.put(visible, visible.getName().getText());
                  } else {
                    names.putIfAbsent(visible, spelling);
                  }
                }
              }
            });
  }

  /** A type whose own name means another one here has its schema's name put before it. */
  String of(Declaration declaration) {
    PlacedName declared = PlacedName.of(declaration.getName());
    if (schemas.isEmpty()) {
      return declared.getText();
    }
    return names.computeIfAbsent(
        declaration,
        key -> {
          String name = declared.getText();
          while (!taken.add(Names.lower(name))) {
            name = declared.schema().name().getText() + "_" + name;
          }
          return name;
        });
  }

  /**
   * A string as TYPEOF and USEDIN have it, {@code SCHEMA.TYPE} or {@code SCHEMA.TYPE.ATTRIBUTE},
   * with the type's name in the dictionary. Any other string stays as it is.
   */
  String inString(String text) {
    String[] parts = schemas.isEmpty() ? new String[0] : text.split("\\.", 3);
    ParsedSchema schema = parts.length < 2 ? null : schemas.get(Names.lower(parts[0]));
    if (schema == null) {
      return text;
    }
    List<Declaration> meant = scopes.meanings(schema, Names.lower(parts[1])).declarations();
    if (meant.size() != 1
        || !SyntaxTrees.isType(meant.get(0))
        || of(meant.get(0)).equalsIgnoreCase(parts[1])) {
      return text;
    }
    parts[1] = Names.upper(of(meant.get(0)));
    return String.join(".", parts);
  }
}
