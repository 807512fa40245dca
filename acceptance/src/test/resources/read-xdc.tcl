# Reads an XDC file as Vivado would, against a list of a netlist's objects: "KIND PATH TYPE" a line.
# A query that finds nothing, or several objects for a place or clock, is an error. Usage: read-xdc.tcl OBJECTS XDC
lassign $argv objects xdc
set list [open $objects]
foreach line [split [read $list] \n] {
    lassign [split $line] kind path type
    set known($kind,$path) $type
}

# Only a filter on the whole path finds a cell both in a hierarchy and in a flattened netlist.
proc anywhere {kind search flag filter} {
    if {$search ne "-hierarchical" || $flag ne "-filter"} { error "this query depends on the wrapper's place" }
    set found {}
    foreach {property operator pattern -} $filter {
        if {$property ne "NAME" || $operator ni {=~ ==}} { error "unknown filter $filter" }
        lappend found {*}[dict values [array get ::known $kind,$pattern]]
    }
    if {$found eq ""} { error "no $kind for $filter" }
    return $found
}

proc get_ports {name} { return $::known(port,$name) }
proc get_cells {args} { anywhere cell {*}$args }
proc get_pins {args} { anywhere pin {*}$args }
proc one {found} {
    if {[llength $found] != 1} { error "several objects where one is meant: $found" }
}
proc set_false_path {end found} {
    if {$end ni {-from -to}} { error "bad false path" }
    puts "false path $end [llength $found] [lsort -unique $found]"
}
proc set_max_delay {nanoseconds only end found} {
    if {$only ne "-datapath_only" || $end ne "-from"} { error "bad maximum delay" }
    puts "max delay $nanoseconds [llength $found]"
}
proc set_property {name value object} { one $object; puts "$name $value $object" }

# A primary clock on an inner pin raises TIMING-2 and TIMING-4 (UG906).
proc create_clock {nameFlag name periodFlag period object} {
    one $object
    if {$nameFlag ne "-name" || $periodFlag ne "-period" || $period <= 0} { error "bad clock $name" }
    if {$object ni {- GTPE2_CHANNEL}} { error "the primary clock $name starts at a $object" }
}
proc create_generated_clock {args} {
    one [lindex $args end]
    one [dict get [lrange $args 0 end-1] -source]
}

source $xdc
