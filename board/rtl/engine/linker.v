// Builds a Sudoku's matrix in the arena: the headers as dlx_begin would, in 3 cycles each, and then a
// cell at a time its options as dlx_add_four would, in 29 each.
//
// A cell has an option for each value that its three *units* (row, column and box) all lack. The
// option's items are the cell's own, and that value's in each unit. A unit's items are consecutive.
`default_nettype none

module linker #(
    parameter integer W = 13
) (
    input wire clk,
    input wire reset,

    // Each write gives a ref in the low half of cpu_wdata, and anything else in the high half.
    input  wire        set_items,  // of the last header. This sets it off
    input  wire        set_first,  // of the next entry
    input  wire        set_unit,   // thrice: of its first header; and its missing values as bits
    input  wire        set_cell,   // of its header; and the label for value 0. This sets it off
    /* verilator lint_off UNUSEDSIGNAL */
    input  wire [31:0] cpu_wdata,
    /* verilator lint_on UNUSEDSIGNAL */
    output reg         linking,

    // See arena.v
    output reg  [W-1:0] linker_slot,
    output reg  [ 15:0] linker_write,
    output reg  [ 31:0] linker_wdata,
    input  wire [W-1:0] outer_prev,
    input  wire [ 15:0] outer_lane0
);
    localparam [3:0] NEXT_VALUE = 0, READ_HEADER = 1, LANES = 2, UPPER = 3, LINKS = 4;
    localparam [3:0] HEADER_PREV = 5, LAST_NEXT = 6, MARGIN = 7;
    localparam [3:0] NEW_LINKS = 8, NEW_LANES = 9, NEW_UPPER = 10;  // of a header, from the last down
    localparam [15:0] TIGHT = 16'h2000;  // as in dlx_matrix.h

    reg [3:0] step;
    reg [1:0] linked;               // entries of the option
    reg [47:0] missing;             // by unit, from the value in hand up
    reg [3*W-1:0] unit_headers;     // of that value
    reg [4*W-1:0] headers;          // of the option's entries that are left
    reg [W-1:0] cell_header, first, entry, last;
    reg [15:0] next_label, label, margin;

    wire [W-1:0] given = cpu_wdata[W+2:3], header = headers[W-1:0], after = entry + 1'b1;
    wire [15:0] candidates = missing[15:0] & missing[31:16] & missing[47:32];

    function automatic [31:0] refs(input [W-1:0] low, input [W-1:0] high);
        refs = {16'({high, 3'd0}), 16'({low, 3'd0})};
    endfunction

    always @* begin
        {linker_slot, linker_write, linker_wdata} = {header, 16'h0000, refs(entry, entry)};
        case (step)
            LANES: {linker_slot, linker_write, linker_wdata} =
                {entry, 16'h00f0, refs(header, linked == 3 ? first : after)};
            UPPER: {linker_slot, linker_write, linker_wdata} = {entry, 16'h0f00, label, 16'd0};
            LINKS: {linker_slot, linker_write, linker_wdata} = {entry, 16'h000f, refs(last, header)};
            HEADER_PREV: linker_write = 16'h0003;
            LAST_NEXT: {linker_slot, linker_write} = {last, 16'h000c};
            MARGIN: {linker_write, linker_wdata[15:0]} = {16'h0030, margin};
            NEW_LINKS: {linker_slot, linker_write} = {entry, 16'h000f};
            NEW_LANES: {linker_slot, linker_write, linker_wdata} =
                {entry, 16'h00f0, 16'd0, TIGHT - 16'd1};
            NEW_UPPER: {linker_slot, linker_write, linker_wdata} = {entry, 16'h0f00, 16'd1, 16'd0};
            default: ;
        endcase
    end

    always @(posedge clk) begin
        if (step != NEXT_VALUE) step <= step + 1'b1;
        if (step == LANES) {last, margin} <= {outer_prev, outer_lane0 + 1'b1};
        if (step == MARGIN) {entry, linked, headers} <= {after, linked + 1'b1, headers >> W};
        if (step == MARGIN) step <= linked == 3 ? NEXT_VALUE : READ_HEADER;
        if (step == NEW_UPPER) {step, entry} <= {NEW_LINKS, entry - 1'b1};
        if (step == NEW_UPPER && entry == 1) {linking, step} <= {1'b0, NEXT_VALUE};

        if (step == NEXT_VALUE && linking) begin
            if (candidates[0]) step <= READ_HEADER;
            if (candidates == 0) linking <= 1'b0;
            {headers, first, label, linked} <= {unit_headers, cell_header, entry, next_label, 2'd0};
            next_label <= next_label + 1'b1;
            for (integer unit = 0; unit < 3; unit++) begin
                missing[16*unit+:16] <= missing[16*unit+:16] >> 1;
                unit_headers[W*unit+:W] <= unit_headers[W*unit+:W] + W'(missing[16*unit]);
            end
        end

        if (set_items && given != 0) {linking, step, entry} <= {1'b1, NEW_LINKS, given};
        if (set_first) entry <= given;
        if (set_unit) missing <= {cpu_wdata[31:16], missing[47:16]};
        if (set_unit) unit_headers <= {given, unit_headers[3*W-1:W]};
        if (set_cell) {linking, next_label, cell_header} <= {1'b1, cpu_wdata[31:16], given};
        if (reset) {linking, step} <= {1'b0, NEXT_VALUE};
    end
endmodule

`default_nettype wire
