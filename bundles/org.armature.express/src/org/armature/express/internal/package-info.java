/** The compiler, which joins the parser, the resolver and the schema path. */
@NullMarked
package org.armature.express.internal;

import org.jspecify.annotations.NullMarked;
