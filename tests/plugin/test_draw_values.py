"""Expressions, named points and mistyped names in DRAW."""

from conftest import needs_draw

pytestmark = needs_draw


def test_an_expression_has_the_value_that_draw_gives_it(draw):
    draw("""
        dset r 0.25 r_2 3
        beziercurve x 2  0 0 0  1 0 0
        foreach text {pi/8 1-pi/4 sqrt(2)/2 r*r_2 1/r_2/2 1-r-r 2*(r+1e-1) -r*-2 sin(pi/6) cos(1)
                      tan(r) asin(r) acos(1-r) atan2(1,r_2) (r+r)/r_2 {r + r}} {
            near [lindex [bzeval x $text] 0] [dval $text] 1e-15
            bztransform moved x -rotate $text
            near [lindex [point_of moved 1] 1] [expr {sin([dval $text] * acos(-1) / 180)}]
        }
    """)


def test_expressions_stand_in_lists_and_may_be_negative(draw):
    draw("""
        dset r 2 x 7
        beziercurve s 2  0 0 0  1 0 0
        foreach words {{-pi/4 -r sqrt(4)} {{-pi/4 -r sqrt(4)}} {-pi/4,-r,atan2(0,1)+2}
                       {{(-pi / 4, -r, 2)}} {{0 - pi/4} -r 2}} {
            bztransform moved s -move {*}$words
            near [point_of moved 0] {-0.7853981633974483 -2 2}
        }
        dset m 3
        bztransform moved s -move {0 0 m}
        near [point_of moved 0] {0 0 3}
        circle ring 0 0 0 5
        bzoffset inner ring -r
        near [dict get [bzlength inner] length] [expr {6 * acos(-1)}] 1e-2
        bzelevate higher c r+1 -tolerance r/1000
        assert {[dict get [bzinfo higher] degree] == 6}
        assert {[dict get [bzinfo c d -path r-1] name] eq "d"}
        # An option keeps its meaning, whatever variables there are.
        near [bzeval c -x r] {2 1.5 0}
    """)


def test_expressions_in_a_section_a_face_and_a_view(draw, bezkit):
    draw("""
        dset h 20 top 1
        pcone cone 10 0 h
        bzconvert cut.json cone -section z=h/2
        bzconvert base.json cone -face top*1
        point eye 0 -1 0
        bzplot c named.svg -view eye
        bzplot c computed.svg -view {0 -h 0}
        bzplot c top.svg -view top
        refused {bzconvert r.json cone -section {0 0 1,5}} {*is not a plane*}
    """)
    for name, radius in [("cut.json", 5), ("base.json", 10)]:
        assert abs(bezkit.rows("bounds", name, "--total")[0]["max"][0] - radius) < 1e-6
    for name, view in [("named", "front"), ("computed", "front"), ("top", "top")]:
        assert f"from the {view}" in (bezkit.folder / f"{name}.svg").read_text(encoding="utf-8")


def test_a_mistyped_value_is_never_zero(draw):
    draw("""
        dset radius 2
        refused {bzeval c pj/8} {*-at: 'pj/8' is not*'pj' is not a dset variable*mean 'pi'*}
        refused {bzoffset r c -raduis/2} {*-distance:*did you mean 'radius'*}
        refused {bzoffset r c -raduis} {*no option -raduis*}
        refused {bzeval c -at c} {*'c' is a curve, not a dset variable*}
        refused {bzeval c exit(3)} {*'exit' is none of sqrt*}
        refused {bzelevate r c pi} {*-by:*not a whole number*}
        refused {bzeval c -at {0,5 1,5}} {*ambiguous*}
        refused {bzeval c -at pi/8,,1} {*between two commas*}
        refused {bzinfo c d -path 1-0} {*-path*}
        foreach text [list 2pi 2*pi) sqrt(2 pi/ pi^2 1/0 1/(1/0) sqrt(-1) 1e999*0 atan2(1) \\
                          0x10 {} nan*0 [string repeat - 100000]1] {
            refused {bzextend r c -by $text} {bzextend: -by: *}
        }
        assert {![isdraw r]}
    """)


def test_points_may_be_named_points_or_vertices(draw):
    draw("""
        point above 2 5 0
        point flat 2 5
        vertex corner 2 4 0
        ttranslate corner 0 1 0
        foreach name {above flat corner} {
            near [dict get [bznearest c $name] distance] 3.5
            near [dict get [bznearest c -point $name] distance] 3.5
            bztransform moved c -move $name
            near [point_of moved 0] {2 5 0}
        }
        near [dict get [bznearest c corner 2 2 0] distance] 0.5
        near [dict get [bznearest c corner -point 2 2 0] distance] 0.5
        refused {bzeval c -at above} {*'above' is a point, not*}
        refused {bznearest c abvoe} {*nor a point*did you mean 'above'*}
    """)


def test_a_curve_goes_through_named_points(draw):
    draw("""
        point p 0 0
        point q 3 4
        point r 6 0
        vertex v 6 0 1
        bzinterpolate plane p q r
        assert {[string match "*2d curve*" [whatis plane]]}
        near [dict get [bznearest plane 3 4] distance] 0
        bzfit space p q v -tolerance 1e-6
        near [bzeval space 1 -relative] {6 0 1}
        refused {bzinterpolate s p qq r} {*'qq' is not a point (did you mean 'q'?)*}
        refused {bzinterpolate s p} {*one point is not enough*}
    """)


def test_a_mistyped_object_is_reported_as_that(draw):
    draw("""
        copy c arch
        bzsplit left right c 0.5
        foreach call {{bzeval acrh 0.5} {bzeval c acrh 0.5} {bzsplit a b acrh 0.3}
                      {bzsplit left right acrh 0.3} {bzsplit a right b acrh 0.3 0.6}
                      {bzblend r acrh d 2} {bzblend r c acrh 2} {bzblend r c acrh}
                      {bzmatch r acrh dd}
                      {bzintersect c acrh} {bzdistance c -other acrh} {bzplot c acrh a.svg}
                      {bzroots c acrh x} {bzconvert r acrh} {bznearest c acrh 1 2}} {
            refused $call {*'acrh' is not a curve or a shape*(did you mean 'arch'?)*}
        }
        refused {bzeval c tt} {*'tt' is not a curve or a shape; as a value of -at: 'tt' is not*}
        plane flat
        refused {bzlength flat} {*'flat' is a surface, not a curve or a shape*}
        refused {bzlength data/plate.step} {*is a file; read it with bzconvert*}
        refused {bzlength e} {*'e' is not a curve or a shape; usage*}
        refused {bzblend r c 2} {*a curve or a shape is missing*}
    """)


def test_a_name_is_not_taken_for_a_path_s_number(draw):
    draw("""
        box block 1 2 3
        explode block e
        assert {[dict get [bzinfo block -path 3] name] eq "block/edge 4"}
        refused {bzinfo block -path block_4} {*takes path numbers*not names*}
        refused {bzinfo block -path {edge 4}} {*takes path numbers*not names*}
    """)


def test_values_may_have_the_shells_notations(draw):
    printed = draw("""
        beziercurve arch 4  0 0 0  1 2 0  3 2 0  4 0 0
        beziercurve tail 2  7 -2 0  9 -2 0
        bzblend bridge arch tail G1
        bzextend longer tail -by 1in
        puts "degree [dict get [bzinfo bridge] degree]"
        puts "length [format %.9g [dict get [bzlength longer] length]]"
        puts "paths [llength [bzinfo arch tail bridge -path 1-2]]"
    """)
    assert "degree 3\nlength 27.4\npaths 2\n" in printed


def test_a_sum_is_one_value_whatever_it_starts_with(draw):
    printed = draw("""
        beziercurve arch 4  0 0 0  1 2 0  3 2 0  4 0 0
        beziercurve tail 2  7 -2 0  9 -2 0
        bztransform half arch -scale (3/2)-1 -move {(1/2)+1 2}
        bzblend bridge arch tail -order 3-2
        puts "[bzeval half 0.5], degree [dict get [bzinfo bridge] degree]"
        catch {bzoffset grown arch -distnce 1} message
        puts $message
    """)
    assert "2.5 2.75 0, degree 3" in printed and "did you mean '-distance'?" in printed
