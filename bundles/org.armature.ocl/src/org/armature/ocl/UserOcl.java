package org.armature.ocl;

import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.armature.ocl.internal.InstanceNavigation;
import org.armature.ocl.internal.StandardNavigation;
import org.armature.ocl.internal.StandardTypes;
import org.armature.ocl.internal.ValueTrail;
import org.armature.schema.Entity;
import org.armature.schema.Schema;
import org.armature.schema.data.Instance;
import org.armature.schema.data.ValueText;
import org.armature.validation.InputException;
import org.armature.validation.Severity;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.ocl.ParserException;
import org.eclipse.ocl.ecore.OCL;
import org.eclipse.ocl.ecore.OperationCallExp;
import org.eclipse.ocl.ecore.StringLiteralExp;
import org.eclipse.ocl.expressions.OCLExpression;
import org.eclipse.ocl.lpg.AbstractBasicEnvironment;
import org.eclipse.ocl.parser.OCLProblemHandler;
import org.jspecify.annotations.Nullable;

/**
 * Parses and evaluates OCL that is written with the standard's names. One thread uses it at a time.
 */
public final class UserOcl {
  /** OCL's helper puts a keyword and a line end before the text that it parses. */
  private static final int PREFIX_LENGTH = "inv:\n".length();

  private static final Pattern UNRECOGNIZED =
      Pattern.compile(
          "(?:Unrecognized variable|Unknown type|Unknown enumeration)\\D*?\\(\\[?(\\w+)]?\\)");
  private static final Pattern POSITION = Pattern.compile("^[\\d:]+ ");

  /** A piece of OCL, and where its first character is. */
  record Source(String file, int line, String text) {}

  private interface Parse<T> {
    T with(OCL.Helper helper) throws ParserException;
  }

  private final StandardNavigation navigation;
  private final OCL ocl;
  private final Map<EClass, List<Instance>> extents = new IdentityHashMap<>();

  UserOcl(List<Schema> schemas) {
    synchronized (InstanceNavigation.PARSING) {
      navigation = new StandardNavigation(schemas);
      ocl = OCL.newInstance(navigation);
    }
  }

  /**
   * Evaluates an expression that has no {@code self}.
   *
   * @return null, an {@link Instance}, or one of OCL's own values
   * @throws InputException if it has a mistake, or its result is invalid
   */
  public static @Nullable Object query(String expression, List<OclLevel> scopes)
      throws InputException {
    UserOcl ocl = new UserOcl(scopes.stream().map(OclLevel::schema).toList());
    ocl.use(scopes);
    OCLExpression<EClassifier> parsed =
        ocl.expression(null, new Source("the query", 1, expression));
    Object result;
    try {
      result = ocl.evaluate(parsed, null, null);
    } catch (RuntimeException | StackOverflowError e) {
      throw new InputException("the query cannot be evaluated: " + reason(e));
    }
    if (result == InstanceNavigation.invalid()) {
      throw new InputException(
          "the query's result is invalid: it goes through a value that is unset or faulty; leave those out with ->select(not x.oclIsUndefined())");
    }
    return result;
  }

  static String reason(Throwable failure) {
    return failure instanceof StackOverflowError
        ? "it recurses too deeply"
        : String.valueOf(failure.getMessage());
  }

  StandardTypes types() {
    return navigation.types();
  }

  OclLevel scopeOf(Entity entity) {
    return navigation.scopeOf(entity);
  }

  void use(List<OclLevel> scopes) {
    navigation.use(scopes);
    extents.clear();
  }

  OCLExpression<EClassifier> expression(@Nullable Entity context, Source source)
      throws RulesException {
    return checked(parse(context, source, helper -> helper.createQuery(source.text)), source);
  }

  OCLExpression<EClassifier> invariant(Entity context, Source source) throws RulesException {
    return checked(
        parse(
            context,
            source,
            helper -> helper.createInvariant(source.text).getSpecification().getBodyExpression()),
        source);
  }

  void define(Entity context, String name, Source source) throws RulesException {
    boolean operation = source.text.substring(name.length()).stripLeading().startsWith("(");
    parse(
        context,
        source,
        helper ->
            operation ? helper.defineOperation(source.text) : helper.defineAttribute(source.text));
  }

  @Nullable Object evaluate(
      OCLExpression<EClassifier> expression, @Nullable Instance self, @Nullable ValueTrail trail) {
    return navigation.evaluate(
        ocl, expression, self, eClass -> extents.computeIfAbsent(eClass, this::extent), trail);
  }

  private List<Instance> extent(EClass eClass) {
    return types().type(eClass) instanceof Entity entity
        ? scopeOf(entity).check().get().population().instancesOf(entity)
        : List.of();
  }

  private <T> T parse(@Nullable Entity context, Source source, Parse<T> parse)
      throws RulesException {
    synchronized (InstanceNavigation.PARSING) {
      OCL.Helper helper = ocl.createOCLHelper();
      helper.setContext(context == null ? types().root() : types().eClass(context));
      FirstProblem problem = new FirstProblem();
      ((AbstractBasicEnvironment) helper.getEnvironment()).setProblemHandler(problem);
      navigation.hints().clear();
      try {
        return parse.with(helper);
      } catch (ParserException e) {
        int offset = Math.max(0, Math.min(problem.offset - PREFIX_LENGTH, source.text.length()));
        int line =
            source.line
                + (int)
                    source
                        .text
                        .substring(0, offset)
                        .chars()
                        .filter(character -> character == '\n')
                        .count();
        throw new RulesException(source.file, line, explain(String.valueOf(e.getMessage())));
      } catch (RuntimeException | StackOverflowError e) {
        throw new RulesException(
            source.file, source.line, "Eclipse OCL cannot parse this expression");
      }
    }
  }

  /** A semantic error's position reaches only the problem handler. */
  private static final class FirstProblem extends OCLProblemHandler {
    private int offset = -1;

    FirstProblem() {
      super(null);
    }

    @Override
    public void handleProblem(
        Severity severity, Phase phase, String text, String context, int start, int end) {
      offset = offset < 0 ? start : offset;
      super.handleProblem(severity, phase, text, context, start, end);
    }
  }

  private String explain(String message) {
    Matcher name = UNRECOGNIZED.matcher(message);
    if (name.find()) {
      return "there is no entity, attribute or variable "
          + name.group(1)
          + " here"
          + navigation.hints().getOrDefault(name.group(1), "");
    }
    return POSITION.matcher(message).replaceFirst("");
  }

  /** OCL would take a bad regular expression as an undefined result, and the rule would pass. */
  private static OCLExpression<EClassifier> checked(
      OCLExpression<EClassifier> expression, Source source) throws RulesException {
    for (Iterator<Object> parts = EcoreUtil.getAllContents(List.of(expression));
        parts.hasNext(); ) {
      if (parts.next() instanceof OperationCallExp call
          && call.getReferredOperation().getName().equals("matches")
          && call.getArgument().get(0) instanceof StringLiteralExp pattern) {
        try {
          Pattern.compile(pattern.getStringSymbol());
        } catch (PatternSyntaxException e) {
          throw new RulesException(
              source.file,
              source.line,
              "the pattern "
                  + ValueText.of(e.getPattern())
                  + " is no regular expression: "
                  + e.getDescription());
        }
      }
    }
    return expression;
  }
}
