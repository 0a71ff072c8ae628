package org.armature.express.internal.resolve;

import java.util.List;
import java.util.function.Predicate;
import org.armature.express.SchemaProblem;
import org.armature.express.internal.language.syntax.Declaration;
import org.armature.express.internal.language.syntax.EntityDeclaration;
import org.armature.express.internal.language.syntax.Name;
import org.armature.express.internal.parse.PlacedName;
import org.jspecify.annotations.Nullable;

/** Finds the one declaration that a name stands for, or says why there is none. */
record DeclarationResolver(SchemaScopes scopes, ResolutionLog diagnostics) {
  /** What a name must stand for in some place. */
  enum Wanted {
    TYPE(
        "type or entity",
        DictionaryTypes::isType,
        "BINARY BOOLEAN INTEGER LOGICAL NUMBER REAL STRING"),
    ENTITY("entity", EntityDeclaration.class::isInstance, "");

    private final String noun;
    private final Predicate<Declaration> fits;
    private final List<String> builtIn;

    Wanted(String noun, Predicate<Declaration> fits, String builtIn) {
      this.noun = noun;
      this.fits = fits;
      this.builtIn = List.of(builtIn.split(" "));
    }
  }

  /** Hears of a fault in a type or expression. */
  interface Faults {
    void at(Name name, String message);
  }

  /** For faults that refuse the schema. */
  Faults errors(SchemaProblem.Kind kind) {
    return (name, message) -> diagnostics.report(kind, name, message);
  }

  /** Reports an error unless there is one. */
  @Nullable Declaration require(Name name, Wanted wanted) {
    return require(name, wanted, errors(SchemaProblem.Kind.UNRESOLVED));
  }

  @Nullable Declaration require(Name name, Wanted wanted, Faults faults) {
    SchemaScopes.Meanings meanings = scopes.meanings(name);
    List<Declaration> fitting = meanings.declarations().stream().filter(wanted.fits).toList();
    if (fitting.size() == 1) {
      diagnostics.link(name, fitting.get(0).getName());
      return fitting.get(0);
    }
    if (fitting.size() > 1) {
      faults.at(name, ambiguity(name, fitting));
    } else if (!meanings.declarations().isEmpty()) {
      String place = PlacedName.of(meanings.declarations().get(0).getName()).place();
      faults.at(
          name, name.getText() + " is no " + wanted.noun + "; see its declaration at " + place);
    } else if (!meanings.doubtful()) {
      String advice = scopes.advice(name, wanted.fits, wanted.builtIn);
      faults.at(
          name,
          "unknown "
              + wanted.noun
              + " "
              + name.getText()
              + (advice.isEmpty() ? "; declare or interface it" : advice));
    }
    return null;
  }

  static String ambiguity(Name name, List<Declaration> meanings) {
    List<String> homes =
        meanings.stream()
            .map(each -> PlacedName.of(each.getName()).schema().name().getText())
            .toList();
    return name.getText()
        + " comes from both "
        + String.join(" and ", homes)
        + "; rename one with AS";
  }

  /** Reports nothing. */
  @Nullable Declaration find(Name name) {
    List<Declaration> meanings = scopes.meanings(name).declarations();
    return meanings.size() == 1 ? meanings.get(0) : null;
  }
}
