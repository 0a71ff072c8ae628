// Open CASCADE as a yardstick.
//   occt read FILE...      reads each file, and builds no shapes
//   occt plate HOLES FILE  writes one solid with that many holes
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakeWire.hxx>
#include <BRepPrimAPI_MakePrism.hxx>
#include <STEPControl_Reader.hxx>
#include <STEPControl_Writer.hxx>
#include <TopoDS.hxx>
#include <cmath>
#include <cstdlib>
#include <gp_Circ.hxx>
#include <gp_Pln.hxx>
#include <string>

static bool writePlate(int holes, const char *file) {
  int side = std::ceil(std::sqrt(holes));
  BRepBuilderAPI_MakeFace face(gp_Pln(), -10, 10 * side, -10, 10 * side);
  for (int i = 0; i < holes; i++) {
    gp_Circ circle(gp_Ax2(gp_Pnt(10 * (i % side), 10 * (i / side), 0), gp::DZ()), 3);
    face.Add(TopoDS::Wire(BRepBuilderAPI_MakeWire(BRepBuilderAPI_MakeEdge(circle)).Wire().Reversed()));
  }
  STEPControl_Writer writer;
  return writer.Transfer(BRepPrimAPI_MakePrism(face.Face(), gp_Vec(0, 0, 5)).Shape(), STEPControl_AsIs) == IFSelect_RetDone
      && writer.Write(file) == IFSelect_RetDone;
}

int main(int count, char **words) {
  if (count == 4 && std::string(words[1]) == "plate") return writePlate(std::atoi(words[2]), words[3]) ? 0 : 1;
  for (int i = 2; i < count; i++) {
    STEPControl_Reader reader;
    if (reader.ReadFile(words[i]) != IFSelect_RetDone) return 1;
    // Freeing the last model would count against the reader.
    if (i == count - 1) std::_Exit(0);
  }
  return 2;
}
