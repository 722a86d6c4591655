// Finds the open item with the fewest options, a header a cycle: first among the hints, if some item
// is forced, and then in order. No open item is empty, so it can settle for the least length that
// there may be.
`default_nettype none

module chooser #(
    parameter integer W = 13
) (
    input wire         clk,
    input wire         clear,
    input wire [W-1:0] primaries,

    input wire         forced,
    input wire         hint,
    input wire         forget_hints,
    input wire         reopened,
    input wire [W-1:0] header,        // that is hinted or reopened

    input  wire         choosing,
    output wire [W-1:0] probe,     // the header to read now
    output reg          probed,    // one was read in the last cycle, and has these:
    input  wire         closed,
    input  wire [W-1:0] count,
    input  wire [W-1:0] first,

    input  wire         settles,     // on the one that was read
    output wire         exhausted,   // it was the last: from the next cycle on, take the best
    output reg  [W-1:0] best_header,
    output reg  [W-1:0] best_first,
    output reg  [W-1:0] best_count
);
    localparam integer HINT_BITS = W < 6 ? W : 6;  // a hint that is lost costs only time

    reg [W-1:0] hints[0:(1<<HINT_BITS)-1];  // a stack that loses its oldest
    reg [HINT_BITS-1:0] latest;
    reg [HINT_BITS:0] held;
    reg [W-1:0] lowest;  // every item below it is closed
    reg [W-1:0] cursor, examined;
    reg in_order;  // `examined` came from the cursor

    wire from_hints = forced && held != 0;
    wire [W-1:0] next_in_order = probed ? cursor : lowest;
    wire [HINT_BITS-1:0] after_latest = latest + 1'b1;

    assign probe     = from_hints ? hints[latest] : next_in_order;
    assign exhausted = probed && in_order && examined == primaries;

    always @(posedge clk) begin
        probed <= choosing && !settles && !exhausted;
        {examined, in_order} <= {probe, !from_hints};
        cursor <= next_in_order + W'(!from_hints);

        if (!probed) best_count <= {W{1'b1}};
        else if (!closed && count < best_count)
            {best_header, best_first, best_count} <= {examined, first, count};

        if (probed && closed && examined == lowest) lowest <= lowest + 1'b1;
        if (reopened && header < lowest) lowest <= header;
        if (clear) lowest <= 1;
    end

    always @(posedge clk) begin
        if (hint) hints[after_latest] <= header;
        if (hint) {latest, held} <= {after_latest, held + (HINT_BITS + 1)'(!held[HINT_BITS])};
        else if (choosing && from_hints && !settles) {latest, held} <= {latest - 1'b1, held - 1'b1};
        if (clear || forget_hints || (choosing && !forced)) held <= 0;
        if (clear) latest <= 0;
    end
endmodule

`default_nettype wire
