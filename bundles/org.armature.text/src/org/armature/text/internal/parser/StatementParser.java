package org.armature.text.internal.parser;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.antlr.runtime.BitSet;
import org.antlr.runtime.CommonTokenStream;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.RecognitionException;
import org.armature.io.Limits;
import org.armature.text.TokenKind;
import org.armature.text.parser.antlr.internal.InternalArmParser;
import org.armature.text.syntax.Statement;
import org.armature.text.syntax.SyntaxPackage;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.parser.impl.DatatypeRuleToken;
import org.jspecify.annotations.Nullable;

/**
 * Xtext's generated parser, run on one statement at a time. It builds no node model and links
 * nothing, which would cost more than all the rest of reading, and stops at the first error. Each
 * thread needs its own.
 */
public final class StatementParser extends InternalArmParser {
  private final StatementTokens buffer;

  public StatementParser() {
    this(new StatementTokens());
  }

  private StatementParser(StatementTokens buffer) {
    super(buffer, ArmGrammar.access());
    this.buffer = buffer;
  }

  /** The tokens of one statement, none of them hidden. */
  private static final class StatementTokens extends CommonTokenStream {
    private List<ArmToken> content = List.of();

    void fill(List<ArmToken> statement) {
      content = statement;
      tokens = statement;
      p = 0;
    }

    @Override
    public ArmToken LT(int k) {
      return content.get(Math.max(0, Math.min(content.size() - 1, k < 0 ? p + k : p + k - 1)));
    }

    @Override
    public void consume() {
      p++;
    }
  }

  /** Unwinds the generated rules, which catch every RecognitionException. */
  private static final class StopParsing extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final int index;

    StopParsing(int index) {
      super(null, null, false, false);
      this.index = index;
    }
  }

  public Statement parse(String text, StatementExtent extent) throws MalformedStatementException {
    List<ArmToken> tokens = tokens(text, extent);
    buffer.fill(tokens);
    reset();
    try {
      return (Statement) entryRuleStatement();
    } catch (StopParsing stop) {
      throw SyntaxErrors.explain(text, tokens, stop.index);
    } catch (RecognitionException mismatch) {
      throw SyntaxErrors.explain(text, tokens, mismatch.index);
    }
  }

  private static List<ArmToken> tokens(String text, StatementExtent extent)
      throws MalformedStatementException {
    List<ArmToken> tokens = new ArrayList<>(32);
    Deque<ArmToken> open = new ArrayDeque<>();
    ArmScanner scanner = new ArmScanner(text, extent.start(), extent.end());
    TokenKind kind;
    do {
      // Only text that is no statement gets so deep, and its error lies at its start.
      kind =
          scanner
              .moveTo(open.size() > Limits.NESTING_DEPTH + 2 ? extent.end() : scanner.end())
              .next();
      ArmToken token = scanner.token();
      if (kind == TokenKind.MALFORMED) {
        throw new MalformedStatementException(token, scanner.problem());
      } else if (kind.opens()) {
        ArmToken before = tokens.isEmpty() ? token : tokens.get(tokens.size() - 1);
        open.push(
            kind == TokenKind.OPEN_PARENTHESIS && before.kind() == TokenKind.WORD ? before : token);
      } else if (kind.closes() && !open.isEmpty()) {
        open.pop().setReach(token.end());
      }
      tokens.add(token);
    } while (kind != TokenKind.END);
    return tokens;
  }

  @Override
  public void recover(IntStream stream, RecognitionException error) {
    throw new StopParsing(error.index);
  }

  @Override
  protected Object recoverFromMismatchedToken(IntStream stream, int type, BitSet follow) {
    throw new StopParsing(stream.index());
  }

  @Override
  protected EObject createModelElement(AbstractRule rule) {
    EClassifier type = rule.getType().getClassifier();
    if (type == SyntaxPackage.Literals.REFERENCE) {
      return new ValuePlaces.PlacedReference(buffer.LT(1));
    }
    return type == SyntaxPackage.Literals.LITERAL
        ? new ValuePlaces.PlacedLiteral(buffer.LT(-1))
        : EcoreUtil.create((EClass) type);
  }

  @Override
  protected EObject createModelElementForParent(AbstractRule rule) {
    return createModelElement(rule);
  }

  /** The only action below a statement is the one that begins an aggregate. */
  @Override
  protected EObject forceCreateModelElement(Action action, @Nullable EObject current) {
    return new ValuePlaces.PlacedAggregate(buffer.LT(1));
  }

  @Override
  protected void set(EObject owner, String feature, Object value, @Nullable String rule) {
    owner.eSet(
        owner.eClass().getEStructuralFeature(feature),
        value instanceof DatatypeRuleToken name ? name.getText() : value);
  }

  @Override
  protected void setWithLastConsumed(
      EObject owner, String feature, Object value, @Nullable String rule) {
    set(owner, feature, value instanceof ArmToken token ? token.getText() : value, rule);
  }

  @Override
  protected void setWithLastConsumed(
      EObject owner, String feature, boolean value, @Nullable String rule) {
    set(owner, feature, Boolean.valueOf(value), rule);
  }

  @Override
  @SuppressWarnings("unchecked")
  protected void add(EObject owner, String feature, Object value, @Nullable String rule) {
    ((InternalEList<Object>) owner.eGet(owner.eClass().getEStructuralFeature(feature)))
        .addUnique(value);
  }

  @Override
  protected void newCompositeNode(EObject grammarElement) {}

  @Override
  protected void newLeafNode(org.antlr.runtime.Token token, EObject grammarElement) {}

  @Override
  protected void afterParserOrEnumRuleCall() {}

  @Override
  protected void enterRule() {}

  @Override
  protected void leaveRule() {}
}
