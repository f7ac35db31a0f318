# A first look at the plugin: bezkit draw data/tour.tcl
beziercurve c 4  0 0 0  1 2 0  3 2 0  4 0 0
puts "the middle: [bzeval c 0.5]"

bzsplit left right c 0.3
puts "the cut: [dict get [bzcheck left right] geometric]"

pcylinder solid 10 20
puts "a cylinder: [bzconvert result solid]"
puts [checkshape result]
