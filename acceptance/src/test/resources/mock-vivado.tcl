# Stands in for Vivado with a netlist open. Objects are their names. A clock's period is traced through the netlist.
array set properties {}  ;# OBJECT,PROPERTY
array set pins {}        ;# The net of each pin
array set drivers {}     ;# The pin of each net
array set clocks {}      ;# Name: {period NS}, or {from PIN FACTOR}
array set clock_at {}    ;# The name of the clock that is declared on a pin or port
set cells {}
set ports {}
set system_period {}

# These describe the netlist.
proc add_port {name} { lappend ::ports $name }
proc add_cell {name type parameters} {
    lappend ::cells $name
    foreach {key value} [list REF_NAME $type {*}$parameters] { set ::properties($name,$key) $value }
}
proc add_pin {name direction net} {
    set ::pins($name) $net
    if {$direction eq "output"} { set ::drivers($net) $name }
}
proc remove_cells {pattern} {
    set ::cells [lsearch -all -inline -not $::cells $pattern]
    array unset ::pins $pattern/*
}

proc loud {words} { lsearch -all -inline -not -exact $words -quiet }
proc filtered {names words} {
    lassign [loud $words] search flag filter
    if {$search ne "-hierarchical" || $flag ne "-filter"} { error "unknown query $words" }
    set found {}
    foreach {property operator pattern -} $filter {
        if {$property ne "NAME"} { error "unknown filter $filter" }
        lappend found {*}[lsearch -all -inline [dict get {=~ -glob == -exact} $operator] $names $pattern]
    }
    return $found
}
proc get_cells {args} { filtered $::cells $args }
proc get_pins {args} { filtered [array names ::pins] $args }
proc get_ports {args} { lsearch -all -inline -exact $::ports [lindex $args end] }
proc get_clocks {args} { array names ::clocks -exact [lindex $args end] }

proc set_property {key value objects} {
    foreach object $objects { set ::properties($object,$key) $value }
}
proc get_property {args} {
    lassign [loud $args] key objects
    if {[llength $objects] != 1} { error "get_property needs one object: $objects" }
    set object [lindex $objects 0]
    if {$key eq "PERIOD"} { return [period_of $object] }
    if {[info exists ::properties($object,$key)]} { return $::properties($object,$key) }
}
proc set_false_path {args} {}
proc set_max_delay {args} {}

# As in Vivado, a clock on nothing is dropped, and a second clock on an object replaces the first.
proc declare {name objects definition} {
    foreach object $objects {
        if {[info exists ::clock_at($object)]} { unset -nocomplain ::clocks($::clock_at($object)) }
        set ::clock_at($object) $name
        set ::clocks($name) $definition
    }
}
proc create_clock {args} {
    set options [lrange $args 0 end-1]
    declare [dict get $options -name] [lindex $args end] [list period [dict get $options -period]]
}
proc create_generated_clock {args} {
    set options [dict merge {-multiply_by 1 -divide_by 1} [lrange $args 0 end-1]]
    set factor [expr {double([dict get $options -divide_by]) / [dict get $options -multiply_by]}]
    declare [dict get $options -name] [lindex $args end] [list from [lindex [dict get $options -source] 0] $factor]
}

proc scaled {period factor} {
    if {$period ne ""} { format %.3f [expr {$period * $factor}] }
}
proc period_of {clock} {
    lassign $::clocks($clock) kind value factor
    if {$kind eq "period"} { scaled $value 1 } else { scaled [period_at $value] $factor }
}

# The only clock that comes from outside the wrapper is the system clock.
proc period_at {pin} {
    if {[info exists ::clock_at($pin)]} { return [period_of $::clock_at($pin)] }
    if {![info exists ::drivers($::pins($pin))]} { return $::system_period }
    set driver $::drivers($::pins($pin))
    if {$driver ne $pin} { return [period_at $driver] }
    set cell [file dirname $pin]
    switch $::properties($cell,REF_NAME) {
        BUFG { period_at $cell/I }
        MMCME2_BASE {
            set output [string map {0_DIVIDE 0_DIVIDE_F} [file tail $pin]_DIVIDE]
            set divide [expr {double($::properties($cell,DIVCLK_DIVIDE)) * $::properties($cell,$output)}]
            scaled [period_at $cell/CLKIN1] [expr {$divide / $::properties($cell,CLKFBOUT_MULT_F)}]
        }
    }
}
