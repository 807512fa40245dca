# Drives design `t` through its Tcl driver and bus_bench.v, as software.c does. Each argument is a call, and
# prints its result.

set to_bench [open down w]
set from_bench [open up r]

proc ask {command address {data 0}} {
    puts $::to_bench [format "%s %x %x" $command $address $data]
    flush $::to_bench
    lassign [gets $::from_bench] failed word
    if {$failed} {
        error "bus error at $address"
    }
    return 0x$word
}

source t_drp.tcl
gtsmith::t::attach -read {ask r} -write {ask w} -timeout_us 500
gtsmith::t::configure -timeout_ms 60000
foreach step $argv {
    set failed [catch {namespace eval gtsmith::t $step} result]
    puts "$step: $result, [expr {$failed ? "failed" : "done"}]"
}
