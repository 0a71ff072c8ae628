/** The {@code .arm} language: its file format, and its Xtext resources for editors. */
@NullMarked
package org.armature.text;

import org.jspecify.annotations.NullMarked;
