# long_count.c, for the Tcl driver.

lassign $argv errors_a_second down_at up_at earlier_drops
set seconds 0
set reads 0
source t_drp.tcl

dict for {name register} $gtsmith::t::map {
    set name_at([expr {[dict get $register offset] + 0}]) $name
}

proc counter {name rate} {
    expr {min(($::seconds - $::since($name)) * $rate, 0x80000000)}
}

proc read_word {address} {
    set name $::name_at($address)
    switch $name {
        id {return $gtsmith::t::id}
        time {expr {[incr ::seconds [expr {$::reads % 2}]] * 100000000 + [incr ::reads]}}
        l_link_status {expr {$::seconds < $::down_at || $::seconds >= $::up_at ? 3 : 1}}
        l_rx_drops {expr {min($::earlier_drops + ($::seconds >= $::down_at), 0x8000)}}
        l_rx_words {counter $name [expr {400000000 / 32}]}
        l_lane0_prbs_errors {counter $name $::errors_a_second}
        default {return 0}
    }
}

proc write_word {address data} {
    set ::since($::name_at($address)) $::seconds
    if {$::name_at($address) eq "l_rx_drops"} {
        set ::earlier_drops 0
    }
}

gtsmith::t::attach -read read_word -write write_word
if {[catch {gtsmith::t::bit_errors X0Y4 -microseconds 3600000000} result]} {
    puts [lindex $errorCode end]
} else {
    puts [dict get $result bits]
}
