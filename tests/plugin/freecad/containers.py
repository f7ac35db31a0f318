"""Results in the bodies and parts of their sources."""

import FreeCAD
import pytest
from FreeCAD import Placement, Vector

from scene import TURNED, add, assert_is_a_tube, body_with_two_lines, pipe_along, place
from scene import document  # noqa: F401

EDGES = "Body.Lines.Edge1", "Body.Lines.Edge2"


def assert_is_placed(blend, placement):
    assert place(blend) == pytest.approx(
        [*placement.multVec(Vector()), *placement.multVec(Vector(20, 20))], abs=1e-12)


@pytest.mark.parametrize("placement", [Placement(), TURNED])
def test_a_blend_is_a_pipes_path_in_its_own_body(document, placement):
    body = body_with_two_lines(document)
    body.Placement = placement
    blend = add(document, "Blend", *EDGES)
    assert blend.OutList == [document.Lines] * len(blend.OutList)
    pipe = pipe_along(body, blend)
    assert_is_a_tube(pipe, blend)
    assert_is_placed(blend, placement)

    body.Placement = TURNED * TURNED
    blend.FirstTension = 1.5
    document.recompute()
    assert_is_a_tube(pipe, blend)
    assert_is_placed(blend, TURNED * TURNED)
    assert place(document.Binder) == pytest.approx([0, 0, 0, 20, 20, 0], abs=1e-12)


def test_a_result_follows_containers_that_it_does_not_depend_on(document, tmp_path):
    body, part = body_with_two_lines(document), document.addObject("App::Part", "Part")
    add(document, "Blend", *EDGES)
    part.Placement = TURNED
    document.recompute()
    part.addObject(body)
    document.recompute()
    assert_is_placed(document.Blend, TURNED)
    document.saveAs(str(tmp_path / "body.FCStd"))
    FreeCAD.closeDocument(document.Name)

    document = FreeCAD.openDocument(str(tmp_path / "body.FCStd"))
    document.Body.setExpression(".Placement.Base.z", "Cylinder.Height")
    document.Cylinder.Height = 7
    document.recompute()
    assert_is_placed(document.Blend, TURNED * Placement(Vector(0, 0, 7), FreeCAD.Rotation()))


def test_a_result_can_go_into_its_sources_part(document):
    part = document.addObject("App::Part", "Part")
    part.addObjects([document.Arch, document.Hook])
    part.Placement = TURNED
    blend = add(document, "Blend", "Part.Arch.Edge1", "Part.Hook.")
    part.addObject(blend)
    document.recompute()
    assert blend.State == ["Up-to-date"] and place(blend) == pytest.approx([40, 0, 0, 70, -20, 0])


def test_sources_that_name_a_container_are_moved_inside(document, tmp_path):
    """Release 1.0 saved them so."""
    body = body_with_two_lines(document)
    blend = add(document, "Blend")
    blend.Sources = [(body, ["Lines.Edge1", "Lines.Edge2"])]
    assert blend.Sources == [(document.Lines, ("Edge1", "Edge2"))]
    blend.Proxy, proxy = None, blend.Proxy
    blend.Sources = [(body, ["Lines.Edge1", "Lines.Edge2"])]
    blend.Proxy = proxy
    assert body in blend.OutList
    document.saveAs(str(tmp_path / "body.FCStd"))
    FreeCAD.closeDocument(document.Name)

    document = FreeCAD.openDocument(str(tmp_path / "body.FCStd"))
    document.Blend.touch()
    assert_is_a_tube(pipe_along(document.Body, document.Blend), document.Blend)
