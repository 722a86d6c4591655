// Block RAM with a port that reads, A, and a port that reads or writes, B.
// What either port reads from a word in the cycle that it is written is undefined. With
// CHECK_COLLISIONS, a simulation gets a wrong value there, and is told when port A reads it.
`default_nettype none

module block_ram #(
    parameter integer WORDS = 512,
    parameter integer BYTES = 2,    // of a word, each of which can be written alone
    parameter integer BITS  = 8,    // of such a byte
    parameter         IMAGE = ""    // a file of hexadecimal words; "" for none
) (
    input  wire                     clk,
    input  wire                     a_read,
    input  wire [$clog2(WORDS)-1:0] a_adr,
    output reg  [   BITS*BYTES-1:0] a_rdata,
    input  wire [$clog2(WORDS)-1:0] b_adr,
    input  wire [        BYTES-1:0] b_write,  // a bit a byte
    input  wire [   BITS*BYTES-1:0] b_wdata,
    output reg  [   BITS*BYTES-1:0] b_rdata
);
    (* no_rw_check *) reg [BITS*BYTES-1:0] word[0:WORDS-1];

    initial if (IMAGE != "") $readmemh(IMAGE, word);

`ifdef CHECK_COLLISIONS
    import "DPI-C" function void block_ram_collision();
    wire collides = a_read && b_write != 0 && a_adr == b_adr;
    always @(posedge clk) if (collides) block_ram_collision();
    always @(posedge clk) if (a_read) a_rdata <= collides ? ~word[a_adr] : word[a_adr];
`else
    always @(posedge clk) if (a_read) a_rdata <= word[a_adr];
`endif

    integer lane;
    always @(posedge clk) begin
        for (lane = 0; lane < BYTES; lane = lane + 1)
            if (b_write[lane]) word[b_adr][BITS*lane+:BITS] <= b_wdata[BITS*lane+:BITS];
        b_rdata <= word[b_adr];
`ifdef CHECK_COLLISIONS
        if (b_write != 0) b_rdata <= ~word[b_adr];
`endif
    end
endmodule

`default_nettype wire
