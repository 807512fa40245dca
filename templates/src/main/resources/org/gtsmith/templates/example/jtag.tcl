# ---- The way to the register block: JTAG register USER3 ----

namespace eval ::gtsmith::@name@ {

# @tables@

# OpenOCD's name of the FPGA's test access port.
variable tap ""

proc InOpenOcd {} {
    llength [info commands drscan]
}

# Selects USER3. In Vivado the ARM core of a Zynq is nearer to TDI than the fabric, and is bypassed.
proc SelectBus {name} {
    variable tap
    variable is_zynq
    if {[InOpenOcd]} {
        set tap [expr {$name ne "" ? $name : [lindex [jtag names] 0]}]
        irscan $tap 0x22
    } elseif {[llength [info commands scan_ir_hw_jtag]]} {
        run_state_hw_jtag reset
        run_state_hw_jtag idle
        scan_ir_hw_jtag [expr {$is_zynq ? 10 : 6}] -tdi [expr {$is_zynq ? "3E2" : "22"}]
    } else {
        Fail ARGUMENT "this script needs OpenOCD, or Vivado's hardware manager"
    }
}

# Shifts 38 bits in, and gives those that come out.
proc Scan {word} {
    variable tap
    variable is_zynq
    if {[InOpenOcd]} {
        lassign [drscan $tap 32 [expr {$word & 0xFFFFFFFF}] 6 [expr {$word >> 32}]] low high
        return [expr {("0x$high" << 32) | "0x$low"}]
    }
    set digits [format %02X%08X [expr {$word >> 32}] [expr {$word & 0xFFFFFFFF}]]
    expr {"0x[scan_dr_hw_jtag [expr {38 + $is_zynq}] -tdi $digits]" & 0x3FFFFFFFFF}
}

# The bus runs on TCK, so an access moves on only while this script gives it cycles.
proc Idle {cycles} {
    if {[InOpenOcd]} {
        runtest $cycles
    } else {
        runtest_hw_jtag -tck $cycles
    }
}

proc JtagAccess {write address data} {
    Scan [expr {(1 << 37) | ($write << 36) | ($address << 16) | $data}]
    # The reset logic may keep the DRP for some milliseconds. This many cycles are 0.5 s at 66 MHz.
    for {set cycles 16} {$cycles <= 1 << 24} {incr cycles $cycles} {
        Idle $cycles
        set word [Scan 0]
        if {$word >> 34 != 0xA} {
            Fail BUS "JTAG register USER3 does not answer: check that the FPGA runs the example design, and that\
                it is the first device of the chain or is named with -tap"
        }
        if {$word >> 33 & 1} {
            if {$word >> 32 & 1} {
                Fail BUS [format "the register block gave a bus error at offset 0x%X: a clock has stopped" $address]
            }
            return [expr {$word & 0xFFFFFFFF}]
        }
    }
    Fail BUS [format "the register block does not answer at offset 0x%X" $address]
}

proc JtagRead {address} {
    JtagAccess 0 $address 0
}

proc JtagWrite {address data} {
    JtagAccess 1 $address $data
}

# Connects the driver's calls to the board. Its options are -tap and those of attach.
proc attach_jtag {args} {
    SelectBus [expr {[dict exists $args -tap] ? [dict get $args -tap] : ""}]
    set here [namespace current]
    attach -base 0 -read ${here}::JtagRead -write ${here}::JtagWrite {*}[dict remove $args -tap]
}

}
