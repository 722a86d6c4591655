// Block RAM with one port. A word that is read arrives in the next cycle. It starts as zeros.
`default_nettype none

module ram #(
    parameter integer WORDS        = 2,
    parameter integer BITS         = 1,
    parameter integer ADDRESS_BITS = 1
) (
    input  wire                    clk,
    input  wire [ADDRESS_BITS-1:0] address,
    input  wire                    write,
    input  wire [        BITS-1:0] wdata,
    output reg  [        BITS-1:0] rdata
);
    (* ram_style = "block" *) reg [BITS-1:0] word[0:WORDS-1];

    integer i;
    initial for (i = 0; i < WORDS; i = i + 1) word[i] = 0;

    always @(posedge clk)
        if (write) word[address] <= wdata;
        else rdata <= word[address];
endmodule

`default_nettype wire
