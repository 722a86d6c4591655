// The ECP5's multiplier, as Yosys uses it: with no registers and no cascade.
`default_nettype none
`include "pins.vh"

module MULT18X18D (
    input  wire `PINS18(A), `PINS18(B), `PINS18(C), SIGNEDA, SIGNEDB, SOURCEA, SOURCEB,
    output wire `PINS36(P)
);
    wire [35:0] a = {{18{SIGNEDA && A17}}, `PINS18(A)}, b = {{18{SIGNEDB && B17}}, `PINS18(B)};
    assign {`PINS36(P)} = {SOURCEA, SOURCEB, `PINS18(C)} == 0 ? a * b : 0;
endmodule

`default_nettype wire
