/**
 * Writes a compiled schema for stock EMF and Eclipse OCL. {@link SchemaExport} is the entry point.
 */
@NullMarked
package org.armature.export.internal;

import org.jspecify.annotations.NullMarked;
