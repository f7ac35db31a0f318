# What every DRAW test starts with.

proc assert {condition} {
    if {![uplevel 1 [list expr $condition]]} { error "not true: $condition" }
}

# Two numbers, or two lists of numbers, agree.
proc near {found expected {tolerance 1e-12}} {
    if {[llength $found] != [llength $expected]} { error "$found is not $expected" }
    foreach a $found b $expected {
        if {abs($a - $b) > $tolerance} { error "$found is not $expected" }
    }
}

# The script fails with a message that matches the pattern.
proc refused {script pattern} {
    if {![catch {uplevel 1 $script} message]} { error "no error from $script" }
    if {![string match $pattern $message]} { error "'$message' does not match '$pattern'" }
}

# A space curve's point by DRAW's own evaluation.
proc point_of {curve t} {
    uplevel #0 [list cvalue $curve $t x_ y_ z_]
    return [uplevel #0 {list [dval x_] [dval y_] [dval z_]}]
}

set bezkit_commands $Draw_Groups(Bezier\ kit)
assert {[llength $bezkit_commands] > 20}

beziercurve c 4  0 0 0  1 2 0  3 2 0  4 0 0
beziercurve d 4  5 -1 0  6 -2 1  8 -2 1  9 0 2

