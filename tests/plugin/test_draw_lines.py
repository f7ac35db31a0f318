"""Unbounded lines in DRAW."""

from conftest import needs_draw

pytestmark = needs_draw

MEETS = """
    # The rows have these paths, parameters and points.
    proc meets {rows args} {
        assert {[llength $rows] == [llength $args]}
        foreach row $rows expected $args {
            near [concat {*}[lmap key {paths t point} {dict get $row $key}]] $expected 1e-14
        }
    }
"""


def test_a_line_meets_a_curve_at_its_own_parameter(draw):
    # The arch has y = 6t(1 - t), which is 1.125 at t = 1/4 and 3/4.
    draw(MEETS + """
        line space 10 1.125 0 -1 0 0
        meets [bzintersect c space] {0 1 0.25 9.09375 0.90625 1.125 0} \\
                                    {0 1 0.75 6.90625 3.09375 1.125 0}
        meets [bzintersect space -other c] {0 0 6.90625 0.75 3.09375 1.125 0} \\
                                           {0 0 9.09375 0.25 0.90625 1.125 0}
        2dbeziercurve flat 4  0 0  1 2  3 2  4 0
        line upright 2 -7 0 1
        meets [bzintersect flat upright] {0 1 0.5 8.5 2 1.5}
        meets [bzintersect c -other upright] {0 0 0.5 8.5 2 1.5 0}
        line top 0 1.5 1 0
        assert {[dict get [lindex [bzintersect flat top] 0] kind] eq "tangent"}
        line over 0 1.501 1 0
        meets [bzintersect flat over]
        assert {[llength [bzintersect flat over -tolerance 0.002]] == 1}
    """)


def test_a_distant_origin_or_neighbour_costs_no_digits(draw):
    draw(MEETS + """
        line far 2 -1e15 0 0 1 0
        meets [bzintersect c far] {0 1 0.5 1000000000000001.5 2 1.5 0}
        line slant -3e9 -4e9 3 4
        2dbeziercurve tiny 2  -1e-3 0  1e-3 0
        2dbeziercurve huge 2  0 1e12  2e12 1e12
        lassign [bzintersect slant -other tiny] alone
        lassign [bzintersect slant tiny huge] among
        near [dict get $among point] [dict get $alone point] 0
        near [lindex [dict get $alone point] 1] 0 1e-18
        near [lindex [dict get $alone t] 0] 5e9 1e-6
    """)


def test_edges_rays_and_path_numbers(draw):
    draw(MEETS + """
        line upright 0 -7 0 0 1 0
        mkedge endless upright
        ttranslate endless 2 0 0
        meets [bzintersect c endless] {0 1 0.5 8.5 2 1.5 0}
        line axis 0 0 0 1 0 0
        trim ray axis 0.1 2e100
        meets [bzintersect ray c] {0 1 4 1 4 0 0}
        trim ray axis 4 2e100
        meets [bzintersect ray c] {0 1 4 1 4 0 0}
        meets [bzintersect ray c -skip-ends]
        meets [bzintersect ray endless]
        meets [bzintersect axis c -skip-ends] {0 1 0 0 0 0 0} {0 1 4 1 4 0 0}
        beziercurve post 2  2 1 0  2 2 0
        meets [bzintersect axis c d endless post -path 1,4,0] \\
            {0 1 0 0 0 0 0} {0 1 4 1 4 0 0} {1 4 0.5 0.5 2 1.5 0}
        lassign [bzintersect endless post] row
        assert {[dict get $row kind] eq "overlap"}
        near [concat [dict get $row t] [dict get $row t_end]] {8 0 9 1}
    """)


def test_two_lines(draw):
    draw(MEETS + """
        line a 1e12 5 1 0
        line b 3 -1e12 0 1
        meets [bzintersect a b] {0 1 -999999999997 1000000000005 3 5}
        # A slope of 2^-40 leaves the direction's length 1, so the answer is exact.
        line a 0 0 0 1 0 0
        line b 7 1 0 1 -1./1099511627776 0
        meets [bzintersect a b] {0 1 1099511627783 1099511627776 1099511627783 0 0}
        line skew 3 0 1e-3 0 1 0
        meets [bzintersect a skew]
        meets [bzintersect a skew -tolerance 0.01] {0 1 3 0 3 0 0}
        refused {bzintersect a skew -tolerance -1} {*-tolerance*negative*}
    """)


def test_parallel_lines(draw):
    draw(MEETS + """
        line a 0 0 0 1 2 3
        line b 1 0 0 0.1 0.2 0.3
        meets [bzintersect a b]
        line b 7 14 21 -0.1 -0.2 -0.3
        lassign [bzintersect a b] row
        assert {[dict get $row kind] eq "overlap" && [dict get $row point] eq "undefined"}
        line a 0 0 1 0
        line b 5 0 -1 0
        trim right a 1 2e100
        trim left b 2 2e100
        meets [bzintersect right left] {0 1 1 4 1 0}
        near [dict get [lindex [bzintersect right left] 0] t_end] {3 2}
        trim left b 4 2e100
        meets [bzintersect right left] {0 1 1 4 1 0}
        meets [bzintersect right left -skip-ends]
        trim left b 4.5 2e100
        meets [bzintersect right left]
    """)


def test_what_else_is_unbounded_is_refused(draw):
    draw("""
        line endless 0 0 0 1 0 0
        mkedge edge endless
        foreach call {{bzlength endless} {bzsplit a b endless 1} {bzdistance c -other edge}} {
            refused $call {*: the line is unbounded; trim it first*}
        }
        refused {bzconvert r edge} {*unbounded*}
        parabola open 0 0 0 1
        refused {bzintersect endless open} {*open: the curve is unbounded*}
    """)
