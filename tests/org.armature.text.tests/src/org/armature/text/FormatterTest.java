package org.armature.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class FormatterTest {
  private static final String UNTIDY =
      """


         // The stock.
      IMPORT   "stock.arm"   Part   a{id :"1",name:"A"}   // trailing
      A&B c{   }



      /* Kept
            as it is. */
      Part_version b { id: "A" of_product:Part{ // why
      id : label ( "2" )


              // last
      }   x: [1 ,2,
      3] }
      #1=( A( 1,2 ) B() )""";

  private static final String TIDY =
      """
      // The stock.
      IMPORT "stock.arm"
      Part a { id: "1", name: "A" } // trailing
      A & B c {}

      /* Kept
            as it is. */
      Part_version b { id: "A" of_product: Part { // why
        id: label("2")

        // last
      } x: [
        1, 2,
        3
      ] }
      #1 = (A(1, 2) B())
      """;

  @Test
  void laysOutSpacesAndKeepsCommentsAndLineEnds() throws IOException {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      assertEquals(TIDY.replace("\n", lineEnd), Arm.format(UNTIDY.replace("\n", lineEnd)));
    }
  }

  @Test
  void oneLineBreakInBracesGivesEachAttributeItsLine() throws IOException {
    assertEquals(
        "Part a {\n  id: \"1\",\n  name: \"A\"\n  description: \"\"\n}\n",
        Arm.format("Part a { id: \"1\", name: \"A\"\ndescription: \"\" }"));
  }

  @Test
  void aLongFileIsFormattedLikeItsParts() throws IOException {
    assertEquals((TIDY + "\n").repeat(30) + TIDY, Arm.format((UNTIDY + "\n").repeat(31)));
  }

  @Test
  void aFileOfCommentsIsKept() throws IOException {
    assertEquals("// a\n\n/* b */\n", Arm.format("\n  // a\n\n\n /* b */"));
  }

  @Test
  void aSyntaxErrorPreventsFormatting() throws IOException {
    assertNull(Arm.format("Part a { id: }"));
  }
}
