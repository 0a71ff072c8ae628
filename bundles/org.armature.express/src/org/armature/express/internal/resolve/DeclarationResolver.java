package org.armature.express.internal.resolve;

import java.util.List;
import java.util.function.Predicate;
import org.armature.express.internal.language.syntax.Declaration;
import org.armature.express.internal.language.syntax.EntityDeclaration;
import org.armature.express.internal.language.syntax.Name;
import org.armature.express.internal.parse.ParsedSchema;
import org.armature.express.internal.parse.PlacedName;
import org.armature.express.internal.parse.SyntaxTrees;
import org.armature.express.internal.source.ProblemKind;
import org.jspecify.annotations.Nullable;

/** Finds the one declaration that a name stands for, or says why there is none. */
record DeclarationResolver(SchemaScopes scopes, ResolutionLog log) {
  /** What a name must stand for in some place. */
  enum Wanted {
    TYPE(
        "type or entity", SyntaxTrees::isType, "BINARY BOOLEAN INTEGER LOGICAL NUMBER REAL STRING"),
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

  /** Reports an error unless there is one. */
  @Nullable Declaration require(Name name, Wanted wanted) {
    return require(name, wanted, log.errors(ProblemKind.UNRESOLVED));
  }

  @Nullable Declaration require(Name name, Wanted wanted, ResolutionLog.Faults faults) {
    SchemaScopes.Meanings meanings = scopes.meanings(name);
    List<Declaration> fitting = meanings.declarations().stream().filter(wanted.fits).toList();
    if (fitting.size() == 1) {
      log.link(name, fitting.get(0).getName());
      return fitting.get(0);
    }
    if (fitting.size() > 1) {
      faults.at(name, misfit(name, wanted.noun, fitting));
    } else if (!meanings.declarations().isEmpty()) {
      faults.at(name, misfit(name, wanted.noun, meanings.declarations().subList(0, 1)));
    } else if (!meanings.doubtful()) {
      String advice = scopes.advice(name, wanted.fits, wanted.builtIn);
      String unknown = "unknown " + wanted.noun + " " + name.getText();
      faults.at(name, unknown + (advice.isEmpty() ? "; declare or interface it" : advice));
    }
    return null;
  }

  /** The message for a name that has one meaning of the wrong kind, or several meanings. */
  static String misfit(Name name, String noun, List<Declaration> meanings) {
    if (meanings.size() == 1) {
      String place = PlacedName.place(meanings.get(0).getName());
      return name.getText() + " is no " + noun + "; see its declaration at " + place;
    }
    List<String> homes =
        meanings.stream().map(each -> ParsedSchema.of(each).name().getText()).toList();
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
