// The ECP5's block RAM, of which Yosys has no model. It stops at any setting that it does not know.
//
// The memory is 2048 bytes of 9 bits. Words of 1, 2 and 4 bits leave out each byte's ninth. A port of
// 18 or 36 bits writes the bytes that its low address pins name, and 36 bits take both ports' data
// pins: then A only writes and B only reads. A bit that is read on one port as the other writes it is
// undefined, and here comes out as the opposite of what was there.
`default_nettype none
`include "pins.vh"

`define SIXTEEN(p, then) p``F then, p``E then, p``D then, p``C then, p``B then, p``A then, \
    p``9 then, p``8 then, p``7 then, p``6 then, p``5 then, p``4 then, p``3 then, p``2 then, \
    p``1 then, p``0 then
`define INITVALS(then) `SIXTEEN(INITVAL_3, then), `SIXTEEN(INITVAL_2, then), \
    `SIXTEEN(INITVAL_1, then), `SIXTEEN(INITVAL_0, then)

module DP16KD #(
    parameter [319:0] `INITVALS(= 320'd0),
    parameter integer DATA_WIDTH_A = 18, DATA_WIDTH_B = 18,
    parameter string REGMODE_A = "NOREG", REGMODE_B = "NOREG", CLKAMUX = "CLKA", CLKBMUX = "CLKB",
    parameter string CSDECODE_A = "0b000", CSDECODE_B = "0b000",
    parameter [119:0] WRITEMODE_A = "NORMAL",
    parameter [119:0] WRITEMODE_B = "NORMAL",
    /* verilator lint_off UNUSEDPARAM */  // these matter only with a reset
    parameter string RESETMODE = "", ASYNC_RESET_RELEASE = "", GSR = ""
    /* verilator lint_on UNUSEDPARAM */
) (
    input  wire CLKA, CEA, WEA, RSTA, `PINS3(CSA), `PINS14(ADA), `PINS18(DIA),
    input  wire CLKB, CEB, WEB, RSTB, `PINS3(CSB), `PINS14(ADB), `PINS18(DIB),
    /* verilator lint_off UNUSEDSIGNAL */  // without the output register
    input  wire OCEA, OCEB,
    /* verilator lint_on UNUSEDSIGNAL */
    output wire `PINS18(DOA), `PINS18(DOB)
);
    reg [35:0] row[0:511];
    reg [17:0] a_read = 0;
    reg [35:0] b_read = 0;

    localparam [64*320-1:0] CONTENTS = {`INITVALS()};  // 18 bits in every 20
    initial begin
        reg [64*320-1:0] contents = CONTENTS;
        for (integer at = 0; at < 512; at++) row[at] = {contents[40*at+20+:18], contents[40*at+:18]};
        if ({REGMODE_A, REGMODE_B, CLKAMUX, CLKBMUX} != "NOREGNOREGCLKACLKB" ||
            {CSDECODE_A, CSDECODE_B} != "0b0000b000" ||
            (DATA_WIDTH_A == 36) != (DATA_WIDTH_B == 36) ||
            WRITEMODE_A == "WRITETHROUGH" || WRITEMODE_B == "WRITETHROUGH")
            $fatal(1, "%m has a setting that is not modelled");
    end

    // Where a word starts in its row, and which of the row's bits a write to it changes.
    function automatic integer offset(input integer width, input [4:0] adr);
        integer bit_number = width > 4 ? 0 : 32'(adr[2:0]) / width * width;
        integer bytes = width > 4 ? width / 9 : 1;
        offset = 32'(adr[4:3]) / bytes * bytes * 9 + bit_number;
    endfunction

    function automatic [35:0] changed(input integer width, input [4:0] adr);
        reg [35:0] bytes = {{9{adr[3]}}, {9{adr[2]}}, {9{adr[1]}}, {9{adr[0]}}};
        changed = (~(~36'd0 << width) & (width > 9 ? bytes : ~36'd0)) << offset(width, adr);
    endfunction

    wire [13:0] a = {`PINS14(ADA)}, b = {`PINS14(ADB)};
    wire meet = a[13:5] == b[13:5];
    wire [35:0] a_data = {`PINS18(DIB), `PINS18(DIA)}, b_data = 36'({`PINS18(DIB)});

    /* verilator lint_off BLKSEQ */  // only this block sees the rows
    always @(posedge CLKA) begin
        reg [35:0] a_bits, b_bits;
        a_bits = CEA && WEA ? changed(DATA_WIDTH_A, a[4:0]) : 0;
        b_bits = CEB && WEB ? changed(DATA_WIDTH_B, b[4:0]) : 0;
        if (!CLKB || RSTA || RSTB || {`PINS3(CSA), `PINS3(CSB)} != 0)
            $fatal(1, "%m is driven in a way that is not modelled");

        if (CEA && (!WEA || WRITEMODE_A != "NORMAL"))
            a_read <= 18'((row[a[13:5]] ^ (meet ? b_bits : 0)) >> offset(DATA_WIDTH_A, a[4:0]));
        if (CEB && (!WEB || WRITEMODE_B != "NORMAL"))
            b_read <= (row[b[13:5]] ^ (meet ? a_bits : 0)) >> offset(DATA_WIDTH_B, b[4:0]);
        if (a_bits != 0)
            row[a[13:5]] = row[a[13:5]] & ~a_bits | a_data << offset(DATA_WIDTH_A, a[4:0]) & a_bits;
        if (b_bits != 0)
            row[b[13:5]] = row[b[13:5]] & ~b_bits | b_data << offset(DATA_WIDTH_B, b[4:0]) & b_bits;
    end
    /* verilator lint_on BLKSEQ */

    wire [17:0] a_word = a_read & ~(~18'd0 << DATA_WIDTH_A);
    wire [35:0] b_word = b_read & ~(~36'd0 << DATA_WIDTH_B);
    assign {`PINS18(DOB), `PINS18(DOA)} = DATA_WIDTH_B == 36 ? b_word : {b_word[17:0], a_word};
endmodule

`default_nettype wire
