package org.armature.express.internal.parse;

import org.armature.express.internal.language.syntax.AlgorithmDeclaration;
import org.armature.express.internal.language.syntax.AssignmentOrCall;
import org.armature.express.internal.language.syntax.Statement;
import org.armature.express.internal.language.syntax.impl.WordLiteralImpl;
import org.jspecify.annotations.Nullable;

/** Stands in the tree for an expression, or the body of an algorithm, that does not parse. */
public final class UnparsedCode extends WordLiteralImpl {
  private final String reason;

  UnparsedCode(String reason) {
    this.reason = reason;
  }

  /** What stands for the algorithm's whole body, if there is one. */
  public static @Nullable UnparsedCode of(AlgorithmDeclaration algorithm) {
    for (Statement statement : algorithm.getBody().getStatements()) {
      if (statement instanceof AssignmentOrCall call
          && call.getTarget() instanceof UnparsedCode unparsed) {
        return unparsed;
      }
    }
    return null;
  }

  public String reason() {
    return reason;
  }
}
