// Reads the arena's matrix, a node a cycle, and shows it to all the helpers: before a shared search for
// them to copy, and after it for them to compare with what they have restored.
`default_nettype none

module copier (
    input wire clk,
    input wire halt,

    input  wire        copy,
    input  wire        compare,
    input  wire [12:0] nodes,      // with `copy`
    input  wire [12:0] primaries,
    output wire        reading,
    output reg         copied,     // for one cycle, with the needs

    // See arena.v
    output reg  [ 12:0] copier_slot,
    /* verilator lint_off UNUSEDSIGNAL */
    input  wire [127:0] outer_rdata,
    /* verilator lint_on UNUSEDSIGNAL */

    // A node to compare follows its slot by a cycle. A primary header's `right` is its length.
    output reg        copy_write,
    output reg        copy_compare,
    output reg [12:0] copy_slot,
    output reg [12:0] copy_prev, copy_next, copy_right, copy_item,
    output reg [15:0] copy_colour, copy_tally,

    // Each has the bits of every such number in the matrix, or of a bound on them.
    output reg [12:0] needs_slots, needs_items, needs_records,
    output reg [15:0] needs_colours
);
    reg [12:0] arriving;
    reg asking, arrives, comparing, was_comparing;

    wire is_primary = arriving <= primaries;
    assign reading = asking || arrives || copy_write || copy_compare || copied || was_comparing;

    always @(posedge clk) begin
        if (asking) copier_slot <= copier_slot + 1'b1;
        if (copier_slot == needs_slots) asking <= 1'b0;
        if (copy || compare) {asking, comparing, copier_slot} <= {1'b1, compare, 13'd0};

        {arrives, arriving} <= {asking, copier_slot};
        {copy_write, copy_compare} <= {arrives && !comparing, arrives && comparing};
        {copied, was_comparing} <= {copy_write && !arrives, copy_compare};
        if (halt) {asking, arrives, copy_write, copy_compare, copied} <= 0;

        if (asking || arrives) begin
            copy_slot <= comparing ? copier_slot : arriving;
            {copy_next, copy_prev} <= {outer_rdata[31:19], outer_rdata[15:3]};
            {copy_right, copy_item} <= {outer_rdata[63:51], outer_rdata[47:35]};
            {copy_tally, copy_colour} <= outer_rdata[95:64];
            if (is_primary)
                {copy_right, copy_item, copy_colour} <= {outer_rdata[44:32] + 1'b1, 29'd0};
        end

        // The trail has a record at most for each primary item, and each option of several entries.
        if (copy_write) begin
            needs_items   <= needs_items | copy_item;
            needs_colours <= needs_colours | copy_colour;
            if (copy_slot <= primaries || copy_right < copy_slot)
                needs_records <= needs_records + 1'b1;
        end
        if (copy) {needs_slots, needs_items} <= {nodes - 1'b1, primaries};
        if (copy) {needs_records, needs_colours} <= 0;
    end
endmodule

`default_nettype wire
