package org.armature.express.internal.resolve;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.armature.express.internal.language.syntax.AlgorithmDeclaration;
import org.armature.express.internal.language.syntax.Body;
import org.armature.express.internal.language.syntax.ConstantDeclaration;
import org.armature.express.internal.language.syntax.Declaration;
import org.armature.express.internal.language.syntax.Expression;
import org.armature.express.internal.language.syntax.Locals;
import org.armature.express.internal.language.syntax.Name;
import org.armature.express.internal.language.syntax.Parameters;
import org.armature.express.internal.language.syntax.Reference;
import org.armature.express.internal.language.syntax.TypeText;
import org.armature.express.internal.parse.PlacedName;
import org.armature.express.internal.parse.UnparsedCode;
import org.armature.express.program.Algorithm;
import org.armature.express.program.Constant;
import org.armature.express.program.DeclaredType;
import org.armature.express.program.Expr;
import org.armature.express.program.Program;
import org.armature.express.program.Statement;
import org.armature.schema.Type;
import org.jspecify.annotations.Nullable;

/** The algorithms and constants of one program. Each joins it when it is first asked for. */
final class AlgorithmLowering {
  private final DeclarationResolver resolver;
  private final DictionaryTypes types;
  private final Program program;
  private final Map<AlgorithmDeclaration, Algorithm> algorithms = new HashMap<>();
  private final Map<AlgorithmDeclaration, ExpressionContext> contexts = new HashMap<>();
  private final Map<ConstantDeclaration, Constant> constants = new HashMap<>();
  private final Deque<Runnable> waiting = new ArrayDeque<>();

  AlgorithmLowering(DeclarationResolver resolver, DictionaryTypes types, Program program) {
    this.resolver = resolver;
    this.types = types;
    this.program = program;
  }

  DeclarationResolver resolver() {
    return resolver;
  }

  DictionaryTypes types() {
    return types;
  }

  Program program() {
    return program;
  }

  /** Returns whether there was anything to lower. */
  boolean lowerWaiting() {
    boolean any = !waiting.isEmpty();
    while (!waiting.isEmpty()) {
      waiting.remove().run();
    }
    return any;
  }

  Constant constant(ConstantDeclaration declaration) {
    return constants.computeIfAbsent(
        declaration,
        key -> {
          Constant constant = new Constant(key.getName().getText());
          program.add(constant);
          waiting.add(() -> define(constant, key));
          return constant;
        });
  }

  private void define(Constant constant, ConstantDeclaration declaration) {
    List<String> flaws = new ArrayList<>();
    ExpressionLowering expressions =
        new ExpressionLowering(this, new ExpressionContext(declaration, null, null));
    Type type = type(declaration.getType(), declaration.getName(), flaws);
    Expr value =
        flaws.isEmpty() ? expressions.lower(declaration.getValue()) : new Expr.Flawed(flaws.get(0));
    Constant.Definition definition =
        new Constant.Definition(expressions.declared(declaration.getType(), type), value);
    constant.define(() -> definition);
  }

  Algorithm algorithm(AlgorithmDeclaration declaration) {
    Algorithm algorithm = algorithms.get(declaration);
    if (algorithm == null) {
      AlgorithmDeclaration outer = enclosing(declaration);
      Algorithm.Kind kind = Algorithm.Kind.valueOf(declaration.getKind());
      algorithm =
          new Algorithm(
              declaration.getName().getText(), kind, outer == null ? null : algorithm(outer));
      algorithms.put(declaration, algorithm);
      if (kind != Algorithm.Kind.RULE) {
        program.add(algorithm);
        waiting.add(() -> define(declaration));
      }
    }
    return algorithm;
  }

  private static @Nullable AlgorithmDeclaration enclosing(AlgorithmDeclaration declaration) {
    return declaration.eContainer() instanceof Body body
        ? (AlgorithmDeclaration) body.eContainer()
        : null;
  }

  /** Lowers an algorithm, after the one that encloses it, and gives the context inside it. */
  ExpressionContext define(AlgorithmDeclaration declaration) {
    List<String> flaws = new ArrayList<>();
    ExpressionContext context = variablesOf(declaration, flaws);
    contexts.put(declaration, context);
    ExpressionLowering expressions = new ExpressionLowering(this, context);
    Body body = declaration.getBody();
    List<Algorithm.Parameter> parameters = new ArrayList<>();
    for (Parameters group : declaration.getParameters()) {
      for (Name name : group.getNames()) {
        DeclaredType type =
            expressions.declared(group.getType(), type(group.getType(), name, flaws));
        parameters.add(new Algorithm.Parameter(PlacedName.key(name), type, group.isByReference()));
      }
    }
    List<Algorithm.Local> locals = new ArrayList<>();
    for (LocalText local : localsOf(body)) {
      DeclaredType type = expressions.declared(local.type, type(local.type, local.name, flaws));
      locals.add(
          new Algorithm.Local(
              PlacedName.key(local.name), type, expressions.lowerIfAny(local.value)));
    }
    TypeText resultText = declaration.getResult();
    DeclaredType result =
        resultText == null
            ? DeclaredType.GENERIC
            : expressions.declared(resultText, type(resultText, declaration.getName(), flaws));
    List<Statement> statements =
        new StatementLowering(this, context, false).lower(body.getStatements());
    for (Declaration inner : body.getDeclarations()) {
      if (inner instanceof AlgorithmDeclaration nested && !nested.getKind().equals("RULE")) {
        algorithm(nested);
      }
    }
    Algorithm.Body lowered =
        new Algorithm.Body(
            parameters,
            result,
            locals,
            flaws.isEmpty() ? statements : List.of(new Statement.Flawed(flaws.get(0))));
    algorithm(declaration).define(() -> lowered);
    return context;
  }

  private ExpressionContext variablesOf(AlgorithmDeclaration declaration, List<String> flaws) {
    ExpressionContext outer = contexts.get(enclosing(declaration));
    ExpressionContext context =
        new ExpressionContext(declaration, null, outer == null ? null : outer.variables());
    for (Parameters group : declaration.getParameters()) {
      for (Name name : group.getNames()) {
        context = context.with(name, type(group.getType(), name, flaws));
      }
    }
    for (LocalText local : localsOf(declaration.getBody())) {
      context = context.with(local.name, type(local.type, local.name, flaws));
    }
    return context;
  }

  private record LocalText(Name name, TypeText type, @Nullable Expression value) {}

  private static List<LocalText> localsOf(Body body) {
    List<LocalText> locals = new ArrayList<>();
    if (body.getConstants() != null) {
      for (Declaration declaration : body.getConstants().getConstants()) {
        ConstantDeclaration constant = (ConstantDeclaration) declaration;
        locals.add(new LocalText(constant.getName(), constant.getType(), constant.getValue()));
      }
    }
    for (Locals group : body.getLocals()) {
      group
          .getNames()
          .forEach(name -> locals.add(new LocalText(name, group.getType(), group.getValue())));
    }
    return locals;
  }

  private Type type(TypeText text, Name owner, List<String> flaws) {
    Type type =
        types
            .texts()
            .type(
                text, owner, (at, message) -> flaws.add(resolver.diagnostics().flaw(at, message)));
    types.settle();
    return type;
  }

  /** The type of a result or constant; its faults are reported where it is defined. */
  Type typeQuietly(TypeText text, Name owner) {
    Type type = types.texts().type(text, owner, (at, message) -> {});
    types.settle();
    return type;
  }

  /** Warns, and gives what stands in place of the wrong expression. */
  Expr.Flawed flawed(Name at, String message) {
    return new Expr.Flawed(resolver.diagnostics().flaw(at, message));
  }

  /** Null if the arguments are as many as the parameters. */
  Expr.@Nullable Flawed checkCall(Reference call, AlgorithmDeclaration callee) {
    UnparsedCode syntax = UnparsedCode.of(callee);
    if (syntax != null) {
      return new Expr.Flawed(syntax.reason());
    }
    return checkArity(
        call, callee.getParameters().stream().mapToInt(group -> group.getNames().size()).sum());
  }

  Expr.@Nullable Flawed checkArity(Reference call, int wanted) {
    int given = call.getArguments().size();
    String arguments = wanted + (wanted == 1 ? " argument" : " arguments");
    return given == wanted
        ? null
        : flawed(
            call.getName(),
            call.getName().getText() + " takes " + arguments + ", but is given " + given);
  }
}
