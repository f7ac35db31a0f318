"""bezkit.occt on the shapes of CadQuery, OCP and pythonocc, and on wrappers of any make."""

import math
import random
import sys
from importlib import import_module
from types import SimpleNamespace

import pytest

from conftest import ROOT
from hosts import examples, run, site_folder

SITE = site_folder()
sys.path.insert(0, str(SITE))
cq = pytest.importorskip("cadquery")

import bezkit  # noqa: E402
import bezkit.freecad  # noqa: E402
import bezkit.occt as bz  # noqa: E402


class Kernel:
    """OCCT through one of its bindings."""

    def __init__(self, package):
        self.package = package

    def __getattr__(self, name):
        return getattr(import_module(f"{self.package}.{name.partition('_')[0]}"), name)

    def edge(self, poles):
        array = self.TColgp_Array1OfPnt(1, len(poles))
        for i, pole in enumerate(poles, 1):
            array.SetValue(i, self.gp_Pnt(*pole))
        return self.BRepBuilderAPI_MakeEdge(self.Geom_BezierCurve(array)).Edge()

    def poles(self, edge, as_spline=False):
        adaptor = self.BRepAdaptor_Curve(edge)
        curve = adaptor.BSpline() if as_spline else adaptor.Bezier()
        return [list(curve.Pole(i + 1).Coord()) for i in range(curve.NbPoles())]


@pytest.fixture(params=["OCP", "OCC.Core"])
def kernel(request):
    pytest.importorskip(request.param)
    return Kernel(request.param)


def plate():
    return cq.Workplane().box(40, 30, 6).edges("|Z").fillet(5).faces(">Z").workplane().hole(8)


PLATE_VOLUME = 6 * (40 * 30 - (4 - math.pi) * 25 - math.pi * 16)


def test_it_has_the_functions_of_the_freecad_module():
    def functions(module):
        return {name for name, own in vars(module).items() if callable(own) and name[0] != "_"}

    assert functions(bz) == functions(bezkit.freecad) and len(functions(bz)) > 25


@pytest.mark.parametrize("limits", [{}, {"max_degree": 3, "polynomial": True}])
def test_a_solid_stays_valid_and_exports_from_cadquery(limits, tmp_path):
    solid = plate().solids().val().moved(cq.Location((10, 20, 30), (1, 2, 3), 40))
    converted = bz.convert(solid, **limits)
    assert type(converted) is cq.Solid and converted.isValid()
    assert {edge.geomType() for edge in converted.Edges()} <= {"BEZIER", "BSPLINE"}
    cq.exporters.export(converted, str(tmp_path / "plate.step"))
    again = cq.importers.importStep(str(tmp_path / "plate.step")).val()
    assert again.isValid() and len(again.Faces()) == len(solid.Faces())
    assert again.Volume(1e-9) == pytest.approx(PLATE_VOLUME, rel=1e-4 if limits else 1e-7)
    assert again.Center().toTuple() == pytest.approx((10, 20, 30), abs=1e-2)


def test_a_workplane_goes_on_as_a_workplane():
    drilled = bz.convert(plate()).faces(">Z").workplane().center(10, 0).hole(2)
    assert drilled.val().Volume(1e-9) == pytest.approx(PLATE_VOLUME - 6 * math.pi)
    circles = cq.Workplane().pushPoints([(0, 0), (9, 0)]).circle(2)
    assert [type(own) for own in bz.convert(circles).vals()] == [cq.Wire] * 2
    assert [row["length"] for row in bz.length(circles)] == pytest.approx([4 * math.pi] * 2)
    assert bz.elevate(circles, 1).wires().size() == 2


def test_every_bit_passes_both_ways(kernel):
    numbers = random.Random(1)
    poles = [[numbers.uniform(-1, 1) * 10**numbers.randint(-9, 6) for _ in "xyz"]
             for _ in range(26)]
    edge = kernel.edge(poles)
    assert bz.to_paths(edge)[0].segments[0].points.tolist() == poles
    assert kernel.poles(bz.convert(edge), as_spline=True) == poles
    assert kernel.poles(bz.reverse(edge)) == poles[::-1]
    assert bz.to_paths(edge.Reversed())[0].segments[0].points.tolist() == poles[::-1]
    curve = bezkit.Curve(poles, [numbers.uniform(0.5, 2) for _ in poles])
    assert bz.to_paths(bz.to_shape(curve, like=edge))[0].segments == [curve]


def test_a_binding_gets_its_own_classes_back(kernel):
    edge = kernel.edge([(0, 0, 0), (1, 2, 0), (3, 2, 0), (4, 0, 0)])
    line = kernel.edge([(7, -2, 0), (9, -2, 0)])
    assert type(bz.blend(edge, line)) is kernel.TopoDS_Edge
    assert type(bz.reverse(own for own in (edge, line))) is kernel.TopoDS_Compound
    solid = bz.convert(kernel.BRepPrimAPI_MakeTorus(9, 2).Shape())
    assert type(solid) is kernel.TopoDS_Solid and kernel.BRepCheck_Analyzer(solid).IsValid()
    with pytest.raises(bezkit.InvalidArgument, match="empty"):
        bz.convert(kernel.TopoDS_Shape())


def test_cadquery_gets_the_class_of_the_result():
    wire = cq.Wire.makePolygon([(0, 0, 0), (3, 0, 0), (3, 4, 0)], close=True)
    higher = bz.elevate(wire, 2)
    assert type(higher) is cq.Wire and cq.Face.makeFromWires(higher).Area() == pytest.approx(6)
    assert type(bz.reverse(cq.Wire.makePolygon([(0, 0, 0), (3, 0, 0)]))) is cq.Wire
    halves = bz.split(wire.Edges()[0], 0.5, relative=True)
    assert type(halves) is cq.Compound and [own.Length() for own in halves] == [1.5, 1.5]
    assert type(bz.arc(2)) is cq.Edge and bz.arc(2).Length() == pytest.approx(4 * math.pi)
    assert bz.nearest(wire, cq.Vector(1, -2, 0))[0]["distance"] == pytest.approx(2)


class Part:
    def __init__(self, shape, label=""):
        self.wrapped, self.label = shape, label


class Cylinder(Part):
    """Made from its measures, as build123d's objects are."""

    def __init__(self, radius, height):
        super().__init__(cq.Solid.makeCylinder(radius, height).wrapped, "pin")


def test_any_wrapper_comes_back_as_its_kind(kernel):
    sphere = kernel.BRepPrimAPI_MakeSphere(3).Solid()
    for given, kind in [(Part(sphere, "pin"), Part), (Cylinder(1, 2), Part),
                        (SimpleNamespace(wrapped=sphere, label="pin"), SimpleNamespace)]:
        before = given.wrapped
        converted = bz.convert(given)
        assert type(converted) is kind and converted.label == "pin" and given.wrapped is before
        assert type(converted.wrapped) is type(before) and not converted.wrapped.IsSame(before)
        assert type(bz.elevate(given, 1)) is kind


@pytest.mark.parametrize("given, error, message", [
    ("a.step", TypeError, "not str"), (None, TypeError, "not NoneType"),
    (cq.Vector(), TypeError, "not Vector"), (cq.Assembly(), TypeError, "toCompound"),
    (cq.Workplane(), bezkit.InvalidArgument, "no shape"),
    (cq.Workplane().moveTo(1, 1), TypeError, "not Vector"),
    (Part(None), bezkit.InvalidArgument, "empty")])
@pytest.mark.parametrize("command", ["convert", "length"])
def test_what_is_no_shape_is_refused(command, given, error, message):
    with pytest.raises(error, match=message):
        getattr(bz, command)(given)


def test_without_a_shape_the_imported_library_decides():
    pytest.importorskip("OCC")
    script = "import OCC.Core.gp, bezkit.occt; print(type(bezkit.occt.arc()))"
    assert "OCC.Core.TopoDS.TopoDS_Edge" in run(sys.executable, "-B", "-c", script, PYTHONPATH=SITE)


def test_the_manual(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for example in examples(ROOT / "docs/cadquery.md", "python"):
        exec(example, {})
    assert "MANIFOLD_SOLID_BREP" in (tmp_path / "plate.step").read_text()
