"""Writes files of any size: copies of a real one, one solid with many faces, and one assembly with many usages."""
import itertools
import math
import re


class Model:
    def __init__(self):
        self.lines = []
        application = self.add("APPLICATION_CONTEXT('automotive design')")
        self.add(f"APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2001,{application})")
        self.products = self.add(f"PRODUCT_CONTEXT('',{application},'mechanical')")
        self.views = self.add(f"PRODUCT_DEFINITION_CONTEXT('part definition',{application},'design')")
        self.units = [
            self.add("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))"),
            self.add("(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))"),
            self.add("(NAMED_UNIT(*)SI_UNIT($,.STERADIAN.)SOLID_ANGLE_UNIT())"),
        ]

    def add(self, text):
        self.lines.append(f"#{len(self.lines) + 1}={text};\n")
        return f"#{len(self.lines)}"

    def triple(self, entity, values):
        return self.add(f"{entity}('',({','.join(f'{value:.1f}' for value in values)}))")

    def axes(self, origin, z=(0, 0, 1), x=(1, 0, 0)):
        parts = [self.triple("CARTESIAN_POINT", origin), self.triple("DIRECTION", z), self.triple("DIRECTION", x)]
        return self.add(f"AXIS2_PLACEMENT_3D('',{','.join(parts)})")

    def vertex(self, point):
        return self.add(f"VERTEX_POINT('',{self.triple('CARTESIAN_POINT', point)})")

    def tube(self, x, y, radius, outwards):
        """A cylinder's face, and the circles at its bottom and its top."""
        ends = [self.vertex((x + radius, y, z)) for z in (0, 5)]
        circles = [self.add(f"CIRCLE('',{self.axes((x, y, z))},{radius:.1f})") for z in (0, 5)]
        low, high = (self.add(f"EDGE_CURVE('',{end},{end},{circle},.T.)") for end, circle in zip(ends, circles))
        upwards = self.add(f"VECTOR('',{self.triple('DIRECTION', (0, 0, 1))},1.)")
        line = self.add(f"LINE('',{self.triple('CARTESIAN_POINT', (x + radius, y, 0))},{upwards})")
        seam = self.add(f"EDGE_CURVE('',{ends[0]},{ends[1]},{line},.T.)")
        bound = self.bound([(low, True), (seam, True), (high, False), (seam, False)], outwards)
        surface = self.add(f"CYLINDRICAL_SURFACE('',{self.axes((x, y, 0))},{radius:.1f})")
        return self.face([bound], surface, outwards), low, high

    def bound(self, edges, forward):
        oriented = [self.add(f"ORIENTED_EDGE('',*,*,{edge},{logical(sense)})") for edge, sense in edges]
        loop = self.add(f"EDGE_LOOP('',({','.join(oriented)}))")
        return self.add(f"FACE_BOUND('',{loop},{logical(forward)})")

    def face(self, bounds, surface, sense):
        return self.add(f"ADVANCED_FACE('',({','.join(bounds)}),{surface},{logical(sense)})")

    def disc(self, faces):
        """A round plate whose holes bring it to this many faces."""
        side = math.isqrt(faces) + 1
        tubes = [self.tube(5 * side, 5 * side, 8 * side, True)]
        tubes += [self.tube(10 * (i % side), 10 * (i // side), 3, False) for i in range(faces - 3)]
        ends = []
        for z, top in ((0, False), (5, True)):
            bounds = [self.bound([(tube[1 + top], i == 0)], top) for i, tube in enumerate(tubes)]
            ends.append(self.face(bounds, self.add(f"PLANE('',{self.axes((0, 0, z))})"), top))
        shell = self.add(f"CLOSED_SHELL('',({','.join([tube[0] for tube in tubes] + ends)}))")
        return self.add(f"MANIFOLD_SOLID_BREP('',{shell})")

    def part(self, name, entity, items):
        """Gives the part's view and its shape."""
        product = self.add(f"PRODUCT('{name}','{name}',$,({self.products}))")
        self.add(f"PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,({product}))")
        version = self.add(f"PRODUCT_DEFINITION_FORMATION('A',$,{product})")
        view = self.add(f"PRODUCT_DEFINITION('design',$,{version},{self.views})")
        units = f"GLOBAL_UNIT_ASSIGNED_CONTEXT(({','.join(self.units)}))"
        context = self.add(f"(GEOMETRIC_REPRESENTATION_CONTEXT(3){units}REPRESENTATION_CONTEXT('{name}','3D'))")
        shape = self.add(f"{entity}('',({','.join(items)}),{context})")
        self.add(f"SHAPE_DEFINITION_REPRESENTATION({self.shape_of(view)},{shape})")
        return view, shape

    def shape_of(self, subject):
        return self.add(f"PRODUCT_DEFINITION_SHAPE('',$,{subject})")

    def write(self, file):
        with open(file, "w", encoding="ascii") as out:
            out.write("ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\n")
            out.write("FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));\nENDSEC;\nDATA;\n")
            out.writelines(self.lines)
            out.write("ENDSEC;\nEND-ISO-10303-21;\n")
        return file


def logical(value):
    return ".T." if value else ".F."


def solid(file, faces):
    model = Model()
    model.part("plate", "ADVANCED_BREP_SHAPE_REPRESENTATION", [model.disc(faces)])
    return model.write(file)


def assembly(file, usages):
    model = Model()
    origin = model.axes((0, 0, 0))
    child, child_shape = model.part("washer", "ADVANCED_BREP_SHAPE_REPRESENTATION", [origin, model.disc(4)])
    places = [model.axes((0, 0, 5 * i)) for i in range(usages)]
    parent, parent_shape = model.part("stack", "SHAPE_REPRESENTATION", places)
    for i, place in enumerate(places):
        usage = model.add(f"NEXT_ASSEMBLY_USAGE_OCCURRENCE('{i}','',$,{parent},{child},$)")
        motion = model.add(f"ITEM_DEFINED_TRANSFORMATION('',$,{origin},{place})")
        relation = model.add(
            f"(REPRESENTATION_RELATIONSHIP('',$,{child_shape},{parent_shape})"
            f"REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION({motion})SHAPE_REPRESENTATION_RELATIONSHIP())"
        )
        model.add(f"CONTEXT_DEPENDENT_SHAPE_REPRESENTATION({relation},{model.shape_of(usage)})")
    return model.write(file)


def repeated(file, source, megabytes):
    """Copies the instances under new numbers until the file has this size. The copies share nothing."""
    text = source.read_bytes()
    start, end = re.search(rb"(?m)^\s*DATA\s*;", text).end(), text.rindex(b"ENDSEC")
    tokens = re.split(rb"(?s)('[^']*'|/\*.*?\*/|#\d+)", text[start:end])
    numbers = {i: int(tokens[i][1:]) for i in range(1, len(tokens), 2) if tokens[i].startswith(b"#")}
    with open(file, "wb") as out:
        out.write(text[:start])
        for shift in itertools.count(0, max(numbers.values()) + 1):
            if out.tell() >= megabytes * 1e6:
                break
            for i, number in numbers.items():
                tokens[i] = b"#%d" % (number + shift)
            out.write(b"".join(tokens))
        out.write(text[end:])
    return file
