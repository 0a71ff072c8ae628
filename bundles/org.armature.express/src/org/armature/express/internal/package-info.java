/**
 * Compiles EXPRESS schemas and finds them by name. {@link SchemaCatalog} is the usual entry point.
 */
@NullMarked
package org.armature.express.internal;

import org.jspecify.annotations.NullMarked;
