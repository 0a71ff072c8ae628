/** What a file holds: its parts list and its PMI, and what has changed since another file. */
@NullMarked
package org.armature.contents;

import org.jspecify.annotations.NullMarked;
