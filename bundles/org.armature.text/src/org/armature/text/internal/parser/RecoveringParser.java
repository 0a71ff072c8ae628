package org.armature.text.internal.parser;

import java.nio.file.Path;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.MismatchedTokenException;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.armature.io.Limits;
import org.armature.text.TokenKind;
import org.armature.text.internal.read.ArmText;
import org.armature.text.parser.antlr.ArmParser;
import org.armature.text.parser.antlr.internal.InternalArmParser;
import org.armature.text.services.ArmGrammarAccess;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.ITokenDefProvider;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.jspecify.annotations.Nullable;

/**
 * The generated parser, for text that is being typed. It takes the same tokens and statements as
 * {@link StatementParser}, so an error stays within its statement, and it reads on after one.
 */
public class RecoveringParser extends ArmParser {
  @Override
  protected IParseResult parse(String rule, CharStream in) {
    return super.parse(rule.equals(getDefaultRuleName()) ? "Statements" : rule, in);
  }

  @Override
  protected TokenSource createLexer(CharStream in) {
    ArmScanner scanner = new ArmScanner(in.size() == 0 ? "" : in.substring(0, in.size() - 1));
    return new TokenSource() {
      @Override
      public Token nextToken() {
        scanner.nextOfAnyKind();
        return scanner.token();
      }

      @Override
      public String getSourceName() {
        return "arm";
      }
    };
  }

  @Override
  protected XtextTokenStream createTokenStream(TokenSource source) {
    return new BoundedTokens(source, getTokenDefProvider());
  }

  @Override
  protected InternalArmParser createParser(XtextTokenStream tokens) {
    return new RecoveringRules((BoundedTokens) tokens, getGrammarAccess());
  }

  /** Tokens that seem to end with the present statement. */
  private static final class BoundedTokens extends XtextTokenStream {
    private int end = Integer.MAX_VALUE;

    BoundedTokens(TokenSource source, ITokenDefProvider definitions) {
      super(source, definitions);
    }

    @Override
    public Token LT(int k) {
      Token token = super.LT(k);
      return k > 0 && token instanceof ArmToken own && own.start() >= end ? Token.EOF_TOKEN : token;
    }

    @Override
    public void consume() {
      if (LT(1) != Token.EOF_TOKEN) {
        super.consume();
      }
    }

    TokenKind kind(int k) {
      return LT(k) instanceof ArmToken token ? token.kind() : TokenKind.END;
    }
  }

  private static final class RecoveringRules extends InternalArmParser {
    /** A level of nesting takes at most three rules. */
    private static final int DEEPEST = 3 * (Limits.NESTING_DEPTH + 4);

    private final BoundedTokens tokens;
    private final ArmGrammarAccess grammar;

    RecoveringRules(BoundedTokens tokens, ArmGrammarAccess grammar) {
      super(tokens, grammar);
      this.tokens = tokens;
      this.grammar = grammar;
    }

    /** Takes the place of the rule ArmFile. Xtext finds it by its name. */
    public EObject entryRuleStatements() throws RecognitionException {
      ArmGrammarAccess.ArmFileElements rule = grammar.getArmFileAccess();
      newCompositeNode(rule.getRule());
      EObject file = forceCreateModelElement(rule.getArmFileAction_0(), null);
      ArmText text = ArmText.of(Path.of(""), Objects.toString(tokens.toString(), ""));
      for (StatementExtent extent : text.extents()) {
        tokens.end = extent.end();
        newCompositeNode(rule.getStatementsStatementParserRuleCall_1_0());
        add(file, "statements", ruleStatement(), null);
        skipUntil(() -> false);
        appendError(getCurrentNode());
        afterParserOrEnumRuleCall();
      }
      return file;
    }

    @Override
    protected void enterRule() {
      if (state._fsp > DEEPEST) {
        skipUntil(() -> false);
      }
    }

    @Override
    protected void newLeafNode(@Nullable Token token, EObject grammarElement) {
      super.newLeafNode(token, grammarElement);
      if (token instanceof ArmToken own && own.kind() == TokenKind.OPEN_BRACE) {
        skipUntil(() -> followsField(tokens.kind(1)));
      }
    }

    /** After a brace or an attribute, reading goes on at the next attribute. */
    @Override
    protected void afterParserOrEnumRuleCall() {
      boolean field =
          getCurrentNode().getGrammarElement() instanceof RuleCall call
              && call.getRule() == grammar.getFieldRule();
      super.afterParserOrEnumRuleCall();
      if (field) {
        skipUntil(() -> followsField(tokens.kind(tokens.kind(1) == TokenKind.COMMA ? 2 : 1)));
      }
    }

    private static boolean followsField(TokenKind kind) {
      return kind == TokenKind.WORD || kind == TokenKind.CLOSE_BRACE || kind == TokenKind.END;
    }

    /** A word is never dropped as superfluous, since it may begin the next attribute. */
    @Override
    public boolean mismatchIsUnwantedToken(IntStream in, int type) {
      return !tokens.kind(1).isName() && super.mismatchIsUnwantedToken(in, type);
    }

    private void skipUntil(BooleanSupplier done) {
      while (tokens.kind(1) != TokenKind.END && !done.getAsBoolean()) {
        reportError(new MismatchedTokenException(Token.EOF, tokens));
        tokens.consume();
        appendSkippedTokens();
      }
    }
  }
}
