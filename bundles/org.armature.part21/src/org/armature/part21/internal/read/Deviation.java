package org.armature.part21.internal.read;

import org.armature.validation.rules.StructuralRule;

/** What Part 21 forbids or leaves open, but has one plain meaning. Each kind is one warning. */
enum Deviation {
  LOOSE_REAL("a real should have a digit, then a point, and a capital E before any exponent"),
  LONE_BACKSLASH(
      "a backslash that starts no valid escape should be doubled; it is kept as written"),
  LOWER_CASE_HEX("escapes and hexadecimal digits should be in upper case"),
  SURROGATE(
      "a \\X2\\ escape holds a surrogate; a character above U+FFFF should be written with \\X4\\"),
  DOUBLED_PAGE_APOSTROPHE("the apostrophe after \\S\\ should not be doubled"),
  CONTROL_CHARACTER("a control character in a string should be written with \\X\\"),
  UNSET_WITHOUT_COMMA("a comma is missing in $$, which is read as two unset values"),
  PART_ORDER("the parts of a complex instance should be in alphabetical order"),
  RAW_UTF_8(
      StructuralRule.ENCODING,
      "a string holds unescaped UTF-8, which only edition 3 of Part 21 allows"),
  GUESSED_ENCODING(
      StructuralRule.ENCODING,
      "a string is not ASCII or UTF-8 and is read as windows-1252; if that is wrong, use --encoding");

  final StructuralRule rule;
  final String message;

  Deviation(String message) {
    this(StructuralRule.SYNTAX, message);
  }

  Deviation(StructuralRule rule, String message) {
    this.rule = rule;
    this.message = message;
  }
}
