"""The plugin in real DRAW, judged by DRAW's own commands."""

import os
import subprocess

from conftest import needs_draw

pytestmark = needs_draw


def test_the_stock_program_loads_the_plugin(bezkit):
    build = bezkit.path.parents[1]
    (library,) = build.glob("lib*/**/libBezkitDraw.so")
    done = subprocess.run(
        ["occt-draw", "-b", "-c", "pload -BezkitPlugin BEZKIT; puts [array get Draw_Groups Bez*]"],
        env={**os.environ, "LD_LIBRARY_PATH": str(library.parent),
             "CSF_BezkitPluginDefaults": str(build / "share/bezkit")},
        capture_output=True, text=True)
    assert {"bzeval", "bzconvert"} <= set(done.stdout.replace("{", " ").split())


def test_a_script_s_status_comes_back(bezkit):
    for script, status in [("bzeval nothing 0", 1), ("exit 7", 7), ("bzarc a", 0)]:
        (bezkit.folder / "a [b] $c.tcl").write_text(script)
        bezkit("draw", "a [b] $c.tcl", status=status)


def test_evaluation(draw):
    draw("""
        assert {[bzeval c 0.5] eq "2 1.5 0"}
        dset third 1./3
        near [bzeval d third] [point_of d third]
        assert {[bzeval c 0.5 -order 1] eq "{2 1.5 0} {4.5 0 0}"}
        assert {[dict get [bzinfo c] degree] == 3}
        near [dict get [bzcurvature c 0.5] curvature] [expr {16. / 27}]
        near [dict get [lindex [bzroots c x 2] 0] t] 0.5
        2dbeziercurve cusp 4  0 0  10 10  0 10  10 0
        assert {[dict get [lindex [bzfeatures cusp] 0] kind] eq "cusp"}
        assert {[llength [bzcompare d]] >= 14}
    """)


def test_results_are_ordinary_curves(draw):
    draw("""
        bzsplit left right d 0.3
        near [point_of left 0.5] [point_of d 0.15]
        near [point_of right 0.5] [point_of d 0.65]
        assert {[string match *BezierCurve* [dump left]]}
        bztrim part d 0.25 0.75
        near [point_of part 0.5] [point_of d 0.5]
        bzreverse back d
        near [point_of back 0.25] [point_of d 0.75]
        bzelevate higher d 2
        assert {[string match "*Degree :5*" [dump higher]]}
        near [point_of higher 0.3] [point_of d 0.3]
        bzreduce lower higher 3
        assert {[string match "*Degree :3*" [dump lower]]}
        near [point_of lower 0.3] [point_of d 0.3]
        bzreparam other d -factor 2
        near [point_of other 0.5] [point_of d 2./3]
        bzhodograph velocity c
        near [point_of velocity 0.5] {4.5 0 0}
        bzarc ring 10 -centre 0 0 0
        near [lindex [length ring] end] [expr {20 * acos(-1)}] 1e-6
        translate c 0 0 2
        bzperspective image c
        2dcvalue image 0.5 x y
        near [list [dval x] [dval y]] {1 0.75}
    """)


def test_joints(draw):
    draw("""
        assert {[dict get [bzcheck c d] geometric] eq "none"}
        refused {bzcheck c d -require G0} "*below the required G0"
        bzblend bridge c d 3
        assert {[dict get [bzcheck c bridge] geometric] eq "G3"}
        assert {[dict get [bzcheck d bridge] geometric] eq "G3"}
        assert {[dict get [bzmatch moved c d 2] moved] >= sqrt(2)}
        assert {[dict get [bzcheck c moved] geometric] eq "G2"}
        near [point_of moved 1] [point_of d 1]
    """)


def test_edges_wires_and_solids(draw):
    draw("""
        pcylinder solid 10 20
        assert {[dict get [bzconvert result solid] edges] == 3}
        assert {[string match "*seems to be valid*" [checkshape result]]}
        foreach edge [explode result e] {
            mkcurve curve $edge
            assert {[regexp {BSplineCurve|BezierCurve} [dump curve]]}
        }
        bzconvert cubics solid -max-degree 3 -polynomial -tolerance 1e-4
        assert {[string match "*seems to be valid*" [checkshape cubics]]}
        assert {[llength [explode cubics f]] == 3}
        polyline outline 0 0 0  3 0 0  3 4 0
        near [bzeval outline 5] {3 2 0}
        assert {[dict get [bzcheck outline] geometric] eq "G0"}
    """)


def test_what_occt_cannot_hold_is_refused_or_approximated(draw):
    draw("""
        refused {bzelevate r c 30} "*degree 33*-tolerance*"
        refused {bzhodograph r c 3} "*degree 0*"
        assert {![isdraw r]}
        bzelevate high d -to 20
        bzreparam high high -factor 1.2
        assert {[dict get [bzhodograph r high -tolerance 1e-6] deviation] <= 1e-6}
        near [point_of r 0] [lindex [bzeval high 0 -order 1] 1] 1e-9
    """)


def test_wrong_arguments_never_crash_the_host(draw):
    draw("""
        set reset {
            beziercurve c 4  0 0 0  1 2 0  3 2 0  4 0 0
            2dbeziercurve d 3  0 0 1  1 1 2  2 0 1
            line endless 0 0 0 1 0 0
            plane flat
            compound empty
            unset -nocomplain {} . 0.5 -1 1e999 nan "\\{" r
        }
        set words {{} . c d endless flat empty 0.5 -1 1e999 nan -path -at -tolerance "\\{" r}
        expr {srand(1)}
        foreach command $bezkit_commands {
            if {$command in {bzcompare bzplot}} continue
            catch {$command}
            for {set trial 0} {$trial < 300} {incr trial} {
                set call [list $command]
                for {set i 0} {$i <= $trial % 5} {incr i} {
                    lappend call [lindex $words [expr {int(rand() * [llength $words])}]]
                }
                eval $reset
                catch $call
            }
        }
        refused {bzeval missing 0.5} "*'missing' is not a curve or a shape*"
        2dbeziercurve kept 2  0 0  1 1
        refused {bzsplit a b kept 2} "bzsplit: *outside*"
    """)


def test_a_file_name_as_the_result_is_written(draw, bezkit):
    told = draw("""
        pcylinder solid 10 20
        assert {[dict get [bzconvert solid.brep solid] edges] == 3}
        assert {![isdraw solid.brep]}
        restore solid.brep back
        assert {[regexp {FACE +: 3} [nbshapes back]] && [regexp valid [checkshape back]]}
        assert {[string match {*-view has no*} [dict get [bzconvert c.json c -view top] notes]]}
        bzreverse wire.step solid
        bzconvert part.stl c
        refused {bzconvert no/such.step c} {*cannot be written*}
        refused {bzsplit a.json b c 0.5} {*only name*}
        refused {bzconvert r solid -face 0} {*-face needs a file}
    """)
    assert bezkit.rows("eval", "c.json", "--at", 0.5)[0]["derivatives"] == [[2, 1.5, 0]]
    assert "faces are not in the output" in told and "part.stl names a variable" in told


def test_bzconvert_reads_a_file(draw, bezkit):
    draw("""
        bzconvert plate data/plate.step -max-degree 3 -polynomial
        assert {[regexp {SOLID +: 1} [nbshapes plate]] && [regexp valid [checkshape plate]]}
        bzconvert two data/plate.step -path 0 1 -as-written
        assert {[regexp {EDGE +: 2} [nbshapes two]]}
        bzconvert a.step data/plate.step
        bzconvert data/plate.step b.step
        refused {bzconvert a.step b.step} {*both exist*}
        refused {bzconvert a.step a.step -curves-only} {*would lose*faces*}
        bzconvert b.step a.step -curves-only -overwrite-inputs
        refused {bzconvert r missing.step} {*missing.step: cannot open*}
    """)
    assert ["ADVANCED_FACE" in (bezkit.folder / name).read_text()
            for name in ("a.step", "b.step")] == [True, False]


def test_a_shape_s_edges_count_together(draw):
    draw("""
        pcylinder solid 100 20
        refused {bzconvert r solid -max-degree 1 -tolerance 4e-11} {*the limit is 5000000*}
        refused {bzdivide solid 2000000} {*the limit is 5000000*}
    """)
