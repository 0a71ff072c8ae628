package org.armature.text.internal.language;

import com.google.inject.Binder;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.armature.text.internal.formatting.ArmFormatter;
import org.armature.text.internal.language.parser.antlr.ArmParser;
import org.armature.text.internal.language.services.ArmGrammarAccess;
import org.armature.text.internal.parse.ArmGrammar;
import org.armature.text.internal.parse.Scanner;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.parser.IParser;
import org.jspecify.annotations.NullMarked;

/** The language's bindings. */
@NullMarked
public class ArmRuntimeModule extends AbstractArmRuntimeModule {
  /** Takes its tokens from the same scanner as the reader, so the two agree on every text. */
  public static class ScannerParser extends ArmParser {
    @Override
    protected TokenSource createLexer(CharStream stream) {
      Scanner scanner =
          new Scanner(stream.size() == 0 ? "" : stream.substring(0, stream.size() - 1));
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
  }

  /** The syntax model keeps each token as it is written. */
  public static class NoConversion extends AbstractDeclarativeValueConverterService {}

  @Override
  public Class<? extends IParser> bindIParser() {
    return ScannerParser.class;
  }

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return NoConversion.class;
  }

  public Class<? extends IFormatter2> bindIFormatter2() {
    return ArmFormatter.class;
  }

  public void configureLoadedGrammar(Binder binder) {
    binder.bind(ArmGrammarAccess.class).toInstance(ArmGrammar.access());
  }
}
