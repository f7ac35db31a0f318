"""The methods of Python's curves, paths and documents."""

import gc
import inspect
import math
import pickle
import sys
import weakref
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction

import pytest

from conftest import ROOT
from hosts import run, site_folder

sys.path.insert(0, str(site_folder()))

import bezkit as bz  # noqa: E402
import numpy  # noqa: E402

ARCH = bz.Curve([[0, 0], [1, 2], [3, 2], [4, 0]])
PARABOLA = bz.Curve([[-1, 1], [0, -1], [1, 1]], interval=(-1, 1))  # (t, t²)
CIRCLE = bz.arc(2)[0]
BRACKET = ROOT / "data/bracket.step"


def line(start, end):
    return bz.Curve([start, end])


def random_curve(random, dimension, interval):
    count = random.integers(2, 9)
    weights = random.uniform(0.5, 2, count) if random.random() < 0.5 else None
    return bz.Curve(random.uniform(-1, 1, (count, dimension)), weights, interval)


@pytest.fixture(params=range(24))
def case(request):
    """A curve or a path with gaps, over (2, 5), and the generator that made it."""
    random, dimension = numpy.random.default_rng(request.param), 2 + request.param % 2
    if request.param % 4 < 2:
        return random_curve(random, dimension, (2, 5)), random
    return bz.Path([random_curve(random, dimension, ends) for ends in ((2, 2.5), (2.5, 5))]), random


def exact_point(shape, t):
    """In fractions, from the definition."""
    curve = shape if isinstance(shape, bz.Curve) else [
        own for own in shape if own.interval[0] <= t][-1]
    start, end = map(Fraction, curve.interval)
    n, u = curve.degree, (Fraction(t) - start) / (end - start)
    shares = [math.comb(n, i) * u**i * (1 - u)**(n - i) * Fraction(weight)
              for i, weight in enumerate(curve.weights)]
    return numpy.array([sum(share * Fraction(x) for share, x in zip(shares, axis)) / sum(shares)
                        for axis in curve.points.T])


def near(values, tolerance=1e-13):
    return pytest.approx(numpy.array(values, float), abs=tolerance, rel=tolerance)


def test_closed_forms():
    assert PARABOLA.length() == pytest.approx(5**0.5 + math.asinh(2) / 2, rel=1e-10)
    assert CIRCLE.length() == pytest.approx(4 * math.pi, rel=1e-10)
    assert numpy.array(PARABOLA.bounds()) == near([[-1, 0], [1, 1]])
    assert [PARABOLA.derivative(0.25, order).tolist() for order in range(4)] == [
        [0.25, 0.0625], [1, 0.5], [0, 2], [0, 0]]
    t, point, distance = CIRCLE.nearest([3, 4])
    assert type(t) is type(distance) is type(ARCH.length()) is float
    assert point == near([1.2, 1.6]) and distance == near(3) and CIRCLE(t) == near(point)


def test_edits_keep_the_points(case):
    shape, random = case
    a, t, b = sorted(random.uniform(2, 5, 3))
    left, right = shape.split(b)
    middle = shape.split([b, a, a])[1]
    assert (left.interval, right.interval) == ((2, b), (b, 5))
    assert middle.interval == shape.trim(a, b).interval == (a, b)
    assert shape.elevate().degree + 2 == shape.elevate(by=3).degree == shape.degree + 3
    for own, at in ((left, t), (middle, t), (shape.trim(a, b), t), (shape.elevate(3), t),
                    (shape.reverse(), 7 - t)):
        assert type(own) is type(shape) and own(at) == near(exact_point(shape, t))


def test_derivatives_agree_with_exact_differences(case):
    shape, random = case
    t, step = random.uniform(2, 5, (2, 2)), Fraction(1, 10**12)
    for index in numpy.ndindex(t.shape):
        before, at, after = (exact_point(shape, Fraction(t[index]) + k * step) for k in (-1, 0, 1))
        assert shape.derivative(t)[index] == near((after - before) / (2 * step), 1e-11)
        assert shape.hodograph()(t[index]) == near((after - before) / (2 * step), 1e-11)
        assert shape.derivative(t[index], 2) == near((after - 2 * at + before) / step**2, 1e-10)


def test_measures_agree_with_samples(case):
    shape, random = case
    stretches = [own(numpy.linspace(*own.interval, 4001))
                 for own in (shape if isinstance(shape, bz.Path) else [shape])]
    samples = numpy.concatenate(stretches)
    chords = sum(numpy.linalg.norm(numpy.diff(own, axis=0), axis=1).sum() for own in stretches)
    assert shape.length() == pytest.approx(chords, rel=1e-5)
    assert numpy.array(shape.bounds()) == near([samples.min(0), samples.max(0)], 1e-5)
    targets = random.uniform(-2, 2, (20, shape.dimension))
    found = shape.nearest(targets)
    least = numpy.linalg.norm(samples - targets[:, None], axis=2).min(1)
    assert (found.distance <= least + 1e-14).all() and found.distance == near(least, 1e-3)
    assert numpy.linalg.norm(found.point - targets, axis=1) == near(found.distance)


def test_methods_agree_with_the_commands(case):
    shape, random = case
    other, target = random_curve(random, 2, (0, 1)), random.uniform(-1, 1, 3)
    assert shape.length() == bz.length(shape)[0]["length"]
    (box,), (place,) = bz.bounds(shape), bz.nearest(shape, target)
    numpy.testing.assert_equal(shape.bounds(), (box["min"], box["max"]))
    numpy.testing.assert_equal({"path": 0} | shape.nearest(target)._asdict(), place)
    for name, given, arguments in [("trim", (3, 4), ([3, 4],)), ("reverse", (), ()),
                                   ("hodograph", (), ())]:
        assert list(bz.Document(getattr(shape, name)(*given))) == list(
            getattr(bz, name)(shape, *arguments))
    assert list(bz.Document(shape.split(3))) == list(bz.split(shape, 3))
    assert list(bz.Document(shape.elevate(2))) == list(bz.elevate(shape, by=2))
    for second in other, None, shape.trim(3, 4):
        numpy.testing.assert_equal(
            [(list(own.t), own.point, own.kind) for own in shape.intersect(second)],
            [(list(row["t"]), row["point"], row["kind"]) for row in bz.intersect(shape, second)])


def test_a_path_keeps_what_stays_true():
    def facts(own):
        return own.name, own.source, own.deviation, own.closed, own.unit
    path = bz.Path([ARCH], "rib", "offset", 0.01, True, "in")
    assert facts(path.reverse()) == facts(path.elevate()) == facts(path)
    assert facts(path.trim(0, 0.5)) == facts(path.split(0.5)[1]) == (
        "rib", "offset", 0.01, False, "in")
    assert facts(path.hodograph()) == facts(bz.hodograph(path)[0]) == (
        "rib", "hodograph", 0, False, "in")


def test_kinds_of_intersection():
    crossings = PARABOLA.intersect(line([-2, 0.25], [2, 0.25]))
    assert numpy.array([own.t for own in crossings]) == near([[-0.5, 0.375], [0.5, 0.625]])
    assert [(own.kind, own.t_end) for own in crossings] == [("crossing", None)] * 2
    assert [own.kind for own in CIRCLE.intersect(line([-1, 2], [1, 2]))] == ["tangent"]
    ((t, point, kind, t_end),) = ARCH.intersect(ARCH.trim(0.25, 0.5).reverse())
    assert kind == "overlap" and numpy.array([t, t_end]) == near([[0.25, 0.5], [0.5, 0.25]], 1e-9)
    (loop,) = bz.Curve([[0, 0], [3, 2], [-1, 2], [2, 0]]).intersect()
    assert loop.point[0] == near(1) and sum(loop.t) == near(1)
    assert ARCH.intersect(line([0, 1.6], [4, 1.6])) == []
    assert len(ARCH.intersect(line([0, 1.6], [4, 1.6]), tolerance=0.11)) == 1


def test_plane_meets_space():
    post = line([2, 1.5 + 1e-7, -1], [2, 1.5 + 1e-7, 3])
    assert ARCH.intersect(post)[0].point == near([2, 1.5, 0], 1e-6)
    assert post.intersect(ARCH)[0].t == near([0.25, 0.5], 1e-6)
    assert post.intersect(ARCH, tolerance=0) == []
    assert ARCH.nearest([2, 4.5, 4])[1:] == (near([2, 1.5]), near(5))
    assert post.nearest([2, 0]).t == near(0.25)
    both = bz.Document([ARCH, post])
    assert numpy.array(both.bounds()) == near([[0, 0, -1], [4, 1.5 + 1e-7, 3]])
    assert both.nearest([[0, -1, 0], [2, 2, 2]]).point == near([[0, 0, 0], [2, 1.5, 2]], 1e-6)


def test_units_meet_in_the_first_one():
    inch = bz.Path([line([0, 0], [2, 0])], unit="in")
    millimetre = bz.Path([line([25.4, -1], [25.4, 1])])
    assert inch.intersect(millimetre)[0].point == near([1, 0])
    assert millimetre.intersect(inch)[0].point == near([25.4, 0])
    bare = line([1, -1], [1, 1])
    assert inch.intersect(bare)[0].t == bare.intersect(inch)[0].t == near([0.5, 0.5])
    assert bz.Document([millimetre, inch]).length() == near(52.8)


def test_arguments_come_in_any_form():
    points = numpy.arange(24.0).reshape(12, 2) / 4
    expected = numpy.array([ARCH.nearest(tuple(own.tolist())).t for own in points])
    for form in (points, points.tolist(), tuple(map(tuple, points)), points.astype("f4"),
                 numpy.asfortranarray(points), points.astype(">f8"), points.astype(object),
                 numpy.repeat(points, 2, axis=1)[:, ::2], numpy.c_[points, numpy.zeros(12)]):
        assert ARCH.nearest(form).t.tolist() == expected.tolist()
    assert [own.shape for own in ARCH.nearest(points.reshape(3, 4, 2))] == [
        (3, 4), (3, 4, 2), (3, 4)]
    assert [own.shape for own in ARCH.nearest(points[:0])] == [(0,), (0, 2), (0,)]
    assert ARCH.nearest([[0, 0], [4, 0]]).t.tolist() == [0, 1]
    assert ARCH.derivative([]).shape == (0, 2) and ARCH.split([]) == (ARCH,)
    for half in numpy.float32(0.5), numpy.array(0.5), Fraction(1, 2):
        assert ARCH.derivative(half, order=numpy.int8(1)).tolist() == [4.5, 0]
        assert ARCH.split(half) == (ARCH.trim(0, half), ARCH.trim(b=1, a=half))


def test_a_long_path_gives_the_same_through_its_index():
    random = numpy.random.default_rng(1)
    (path,) = bz.interpolate(random.uniform(0, 9, (100, 2)))
    targets = random.uniform(0, 9, (64, 3))
    assert path.nearest(targets).t == near([path.nearest(own).t for own in targets])


def test_a_document_says_which_path_is_nearest():
    edges = bz.read(BRACKET)
    low, high = edges.bounds()
    (box,) = bz.bounds(edges, total=True)
    assert low == near(box["min"]) and high == near(box["max"])
    assert edges.length() == bz.length(edges, total=True)[0]["length"]
    targets = numpy.random.default_rng(2).uniform(low, high, (50, 3))
    with ThreadPoolExecutor(4) as pool:
        found, *others = pool.map(edges.nearest, [targets] * 4)
    assert all((own.path == found.path).all() for own in others)
    assert found.distance == near(numpy.min([own.nearest(targets).distance for own in edges], 0))
    for target, index, t, point, distance in zip(targets, found.path, *found):
        (row,), one = bz.nearest(edges, target, closest=True), edges.nearest(target)
        assert (index, t, distance) == (row["path"], row["t"], row["distance"])
        assert (one.path, one.t) == (index, t) and edges[index](t) == near(point)
    copy = pickle.loads(pickle.dumps(one))
    assert type(copy.path) is int and repr(copy) == repr(one) and f"path={index})" in repr(one)


def test_an_index_ends_with_its_document():
    for x in range(50):
        document = bz.Document(line([x, 0], [x, 1]))
        assert document.nearest([0, 0]).distance == x
        reference = weakref.ref(document)
        del document
        assert reference() is None


def test_a_program_ends_while_a_thread_searches():
    run(sys.executable, "-B", "-c", """if True:
        import bezkit, numpy, threading
        circle, points, started = bezkit.arc(2)[0], numpy.ones((100, 2)), threading.Event()
        def search():
            while circle.nearest(points):
                started.set()
        threading.Thread(target=search, daemon=True).start()
        started.wait()""", PYTHONPATH=site_folder())


def test_a_document_of_one_path_is_called():
    assert bz.reverse(ARCH)(0.2) == near(exact_point(ARCH, 0.8))
    assert bz.Document(ARCH)([0, 1]).tolist() == [[0, 0], [4, 0]]
    assert bz.Document([]).length() == 0


def test_a_path_is_a_sequence_of_segments():
    path = bz.Path([ARCH, ARCH.reverse(), ARCH], "three")
    assert len(path) == 3 and list(path) == path.segments == list(reversed(path))[::-1]
    assert path[-1] == path[numpy.int64(2)] == path.segments[2] and path[1] in path
    assert path[::-2] == [path[2], path[0]] and path[5:] == []


def test_a_path_still_counts_as_one():
    path = bz.Path([ARCH, ARCH], "two")
    assert [own.name for own in bz.Document(path)] == ["two"]
    assert len(bz.length(path)) == 1 and len(bz.length([path, path])) == 2
    assert numpy.array([path, path]).shape == (2,) and numpy.array(path).item() is path
    assert list(bz.Document(numpy.array([path, path]))) == [path, path]


def test_equal_values_hash_alike():
    zero = bz.Curve([[0.0, 1], [2, 0.0]], interval=(0.0, 1))
    same = bz.Curve([[-0.0, 1], [2, -0.0]], [3, 3], (-0.0, 1))
    assert len({zero, same, pickle.loads(pickle.dumps(zero))}) == 1
    assert len({bz.Path([zero], "a"), bz.Path([same], "b"), bz.Path([zero], unit="in")}) == 2
    assert len({hash(line([x, y], [0, 0])) for x in range(20) for y in range(20)}) == 400


def test_subclasses_have_the_methods():
    class Rib(bz.Curve):
        pass
    rib = Rib(ARCH.points)
    assert rib.length() == ARCH.length() and ARCH.intersect(rib)[0].kind == "overlap"


def test_methods_describe_themselves():
    assert str(inspect.signature(ARCH.derivative)) == "(t, order=1)"
    for owner in bz.Curve, bz.Path, bz.Document:
        assert all(getattr(owner, name).__doc__ for name in vars(owner) if name[0] != "_")


def test_nothing_leaks():
    def work():
        document = bz.Document(ARCH)
        document.nearest([1, 2]), document.nearest([[1, 2]]), document.bounds(), document(0.5)
        CIRCLE.split([1, 2]), CIRCLE.intersect(ARCH), CIRCLE.derivative([1]), ARCH.split(0.5)
        for wrong in "text", math.nan:
            with pytest.raises((TypeError, bz.Error)):
                ARCH.split(wrong)

    def blocks_after(rounds):
        for _ in range(rounds):
            work()
        gc.collect()
        return sys.getallocatedblocks()
    before = blocks_after(100)
    assert blocks_after(1000) - before < 500


@pytest.mark.parametrize("call, error, message", [
    (lambda: ARCH.split(1), bz.InvalidArgument, "strictly inside"),
    (lambda: ARCH.split(math.nan), bz.InvalidArgument, "nan"),
    (lambda: ARCH.split([[0.5]]), bz.InvalidArgument, "flat"),
    (lambda: ARCH.split(), TypeError, r"split\(\) needs the argument 't'"),
    (lambda: ARCH.split(0.5, 0.6), TypeError, "at most 1"),
    (lambda: ARCH.split(0.5, t=0.6), TypeError, "two values"),
    (lambda: ARCH.split(at=0.5), TypeError, "no argument 'at'"),
    (lambda: CIRCLE.trim(2, 1), bz.InvalidArgument, "empty"),
    (lambda: CIRCLE.trim(0, math.nan), bz.InvalidArgument, "nan"),
    (lambda: ARCH.trim(0, None), TypeError, "b: needs a number"),
    (lambda: ARCH.elevate(-1), bz.InvalidArgument, "degree"),
    (lambda: ARCH.elevate(498), bz.InvalidArgument, "500"),
    (lambda: ARCH.elevate(2**80), bz.InvalidArgument, "by: "),
    (lambda: ARCH.elevate(1.5), TypeError, "by: needs an integer"),
    (lambda: ARCH.derivative([0, math.inf]), bz.InvalidArgument, "finite"),
    (lambda: CIRCLE.derivative(math.nan), bz.InvalidArgument, "finite"),
    (lambda: ARCH.derivative(0, -1), bz.InvalidArgument, "order -1"),
    (lambda: ARCH.derivative("half"), TypeError, "t: needs a number"),
    (lambda: ARCH({}), TypeError, "t: needs a number"),
    (lambda: ARCH.nearest(1), bz.InvalidArgument, r"shape \(\)"),
    (lambda: ARCH.nearest([]), bz.InvalidArgument, r"shape \(0,\)"),
    (lambda: ARCH.nearest(numpy.zeros((2, 5))), bz.InvalidArgument, r"shape \(2, 5\)"),
    (lambda: ARCH.nearest([[0, 0], [1]]), TypeError, "regular array"),
    (lambda: ARCH.nearest([0, 0, math.nan]), bz.InvalidArgument, "not finite"),
    (lambda: ARCH.nearest([[0, 0], [0, math.inf]]), bz.InvalidArgument, "point 1 is not finite"),
    (lambda: ARCH.nearest([1.7e308] * 3), bz.Undefined, "too large"),
    (lambda: ARCH.nearest([1.5e308, 0, 1.5e308]), bz.Undefined, "too large"),
    (lambda: ARCH.intersect([ARCH]), TypeError, "not list"),
    (lambda: ARCH.intersect(ARCH, -1), bz.InvalidArgument, "tolerance"),
    (lambda: ARCH.intersect(ARCH, math.nan), bz.InvalidArgument, "tolerance"),
    (lambda: CIRCLE[3], IndexError, "segment"),
    (lambda: CIRCLE[0.5], TypeError, "float"),
    (lambda: bz.Document([]).bounds(), bz.Undefined, "without paths"),
    (lambda: bz.Document([]).nearest([0, 0]), bz.Undefined, "without paths"),
    (lambda: bz.Document([])(0), bz.InvalidArgument, "has 0"),
    (lambda: bz.split(ARCH, 0.5)(0), bz.InvalidArgument, "has 2: pick one"),
    (lambda: bz.Curve.length(CIRCLE), TypeError, "Curve"),
    (lambda: bz.Curve.__new__(bz.Curve).length(), TypeError, "__init__"),
])
def test_errors(call, error, message):
    with pytest.raises(error, match=message):
        call()


def test_either_curve_may_come_first_in_an_intersection():
    small = bz.Curve([[0, 0, 0], [1e-3, 1e-3, 0]])
    large = bz.Curve([[-5, 5.001, 5e-7], [5, -4.999, 5e-7]])
    assert len(small.intersect(large)) == len(large.intersect(small)) == 1


def test_none_is_no_parameter():
    line = bz.Curve([[0, 0], [1, 1]])
    for method in line, line.split, line.derivative, line.nearest:
        with pytest.raises(TypeError, match="not None"):
            method(None)
