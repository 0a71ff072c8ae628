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
import org.armature.schema.Phrases;
import org.armature.schema.Type;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;

/** The algorithms and constants of one program. Each joins it when it is first asked for. */
final class AlgorithmLowering {
  final DeclarationResolver resolver;
  final SchemaScopes scopes;
  final ResolutionLog log;
  final DictionaryTypes types;
  final Program program = new Program();
  private final Map<AlgorithmDeclaration, Algorithm> algorithms = new HashMap<>();
  private final Map<AlgorithmDeclaration, ExpressionContext> contexts = new HashMap<>();
  private final Map<ConstantDeclaration, Constant> constants = new HashMap<>();
  private final Deque<Runnable> waiting = new ArrayDeque<>();

  AlgorithmLowering(DeclarationResolver resolver, DictionaryTypes types) {
    this.resolver = resolver;
    this.types = types;
    scopes = resolver.scopes();
    log = resolver.log();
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
    Expr value = expressions.lowerUnlessFlawed(declaration.getValue(), flaws);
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
    return EcoreUtil2.getContainerOfType(declaration.eContainer(), AlgorithmDeclaration.class);
  }

  /** Lowers an algorithm, after the one that encloses it, and gives the context inside it. */
  ExpressionContext define(AlgorithmDeclaration declaration) {
    List<String> flaws = new ArrayList<>();
    List<VariableText> variables = variablesOf(declaration);
    ExpressionContext outer = contexts.get(enclosing(declaration));
    ExpressionContext context =
        new ExpressionContext(declaration, null, outer == null ? null : outer.variables());
    for (VariableText variable : variables) {
      context = context.with(variable.name, type(variable.type, variable.name, flaws));
    }
    contexts.put(declaration, context);
    ExpressionLowering expressions = new ExpressionLowering(this, context);
    Body body = declaration.getBody();
    List<Algorithm.Parameter> parameters = new ArrayList<>();
    List<Algorithm.Local> locals = new ArrayList<>();
    for (VariableText variable : variables) {
      String name = PlacedName.key(variable.name);
      DeclaredType type =
          expressions.declared(variable.type, typeQuietly(variable.type, variable.name));
      if (variable.name.eContainer() instanceof Parameters group) {
        parameters.add(new Algorithm.Parameter(name, type, group.isByReference()));
      } else {
        locals.add(new Algorithm.Local(name, type, expressions.lowerIfAny(variable.value)));
      }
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
    List<Statement> kept =
        flaws.isEmpty() ? statements : List.of(new Statement.Flawed(flaws.get(0)));
    Algorithm.Body lowered = new Algorithm.Body(parameters, result, locals, kept);
    algorithm(declaration).define(() -> lowered);
    return context;
  }

  private record VariableText(Name name, TypeText type, @Nullable Expression value) {}

  /** The parameters, the constants and then the LOCAL variables. */
  private static List<VariableText> variablesOf(AlgorithmDeclaration algorithm) {
    List<VariableText> variables = new ArrayList<>();
    for (Parameters group : algorithm.getParameters()) {
      for (Name name : group.getNames()) {
        variables.add(new VariableText(name, group.getType(), null));
      }
    }
    if (algorithm.getBody().getConstants() != null) {
      for (Declaration declaration : algorithm.getBody().getConstants().getConstants()) {
        ConstantDeclaration constant = (ConstantDeclaration) declaration;
        variables.add(
            new VariableText(constant.getName(), constant.getType(), constant.getValue()));
      }
    }
    for (Locals group : algorithm.getBody().getLocals()) {
      for (Name name : group.getNames()) {
        variables.add(new VariableText(name, group.getType(), group.getValue()));
      }
    }
    return variables;
  }

  private Type type(TypeText text, Name owner, List<String> flaws) {
    Type type = types.texts.type(text, owner, log.flawsInto(flaws));
    types.settle();
    return type;
  }

  /** A type whose faults are reported where it is defined. */
  Type typeQuietly(TypeText text, Name owner) {
    Type type = types.texts.type(text, owner, (at, message) -> {});
    types.settle();
    return type;
  }

  /** Warns, and gives what stands in place of the wrong expression. */
  Expr.Flawed flawed(Name at, String message) {
    return new Expr.Flawed(log.flaw(at, message));
  }

  /** Links the call to its callee. Null if the arguments are as many as the parameters. */
  Expr.@Nullable Flawed checkCall(Reference call, AlgorithmDeclaration callee) {
    log.link(call.getName(), callee.getName());
    UnparsedCode syntax = UnparsedCode.of(callee);
    if (syntax != null) {
      return new Expr.Flawed(syntax.reason());
    }
    return checkArity(
        call, callee.getParameters().stream().mapToInt(group -> group.getNames().size()).sum());
  }

  Expr.@Nullable Flawed checkArity(Reference call, int wanted) {
    int given = call.getArguments().size();
    if (given == wanted) {
      return null;
    }
    String takes = call.getName().getText() + " takes " + Phrases.count(wanted, "argument");
    return flawed(call.getName(), takes + ", but is given " + given);
  }
}
