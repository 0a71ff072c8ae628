package org.armature.express.program;

import java.util.List;
import org.armature.schema.Entity;

/**
 * A RULE.
 *
 * @param algorithm its name, variables and statements, of kind {@link Algorithm.Kind#RULE}
 * @param entities those after FOR; its expressions name them as {@link Expr.Extent}
 * @param clauses its WHERE clauses, which see the variables as the statements left them
 */
public record GlobalRule(Algorithm algorithm, List<Entity> entities, List<WhereRule> clauses) {}
