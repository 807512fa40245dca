# The JTAG commands of Vivado's hardware manager, on a remote_bitbang cable: vivado.tcl PORT SCRIPT OPTION...

set cable [socket 127.0.0.1 [lindex $argv 0]]
fconfigure $cable -translation binary

proc cycle {tms {tdi 0} {sample {}}} {
    set levels [expr {2 * $tms + $tdi}]
    puts -nonewline $::cable "$levels$sample[expr {4 + $levels}]"
}

proc walk {args} {
    foreach tms $args { cycle $tms }
}

# From Run-Test/Idle, and back there.
proc shift {path bits digits} {
    walk {*}$path
    for {set bit 0} {$bit < $bits} {incr bit} {
        cycle [expr {$bit == $bits - 1}] [expr {"0x$digits" >> $bit & 1}] R
    }
    walk 1 0
    flush $::cable
    format %llx 0b[string reverse [read $::cable $bits]]
}

proc run_state_hw_jtag {state} { walk {*}[dict get {reset {1 1 1 1 1} idle 0} $state] }
proc scan_ir_hw_jtag {bits flag digits} { shift {1 1 0 0} $bits $digits }
proc scan_dr_hw_jtag {bits flag digits} { shift {1 0 0} $bits $digits }
proc runtest_hw_jtag {flag cycles} { walk {*}[lrepeat $cycles 0] }

source [lindex $argv 1]
exit [catch {gtsmith_bench {*}[lrange $argv 2 end]} message][puts $message]
