// The bits of `broken`, which every part of a proof has. Each stands for a claim; see Proof.Claim.
localparam RESET_ORDER = 0, ALIGNMENT_ORDER = 1, BIT_11 = 2, OTHER_BITS = 3, ONE_ACCESS = 4, MODE = 5,
           SERVED = 6, NEVER_READY = 7, PLL_RECOVERS = 8, TX_RECOVERS = 9, RX_RECOVERS = 10, MODE_RECOVERS = 11,
           UNDISTURBED = 12;

function [12:0] claim(input integer which, input is_broken);
    claim = {12'd0, is_broken} << which;
endfunction
