// The last stage of the engine's pipeline: what a move does to its item's header.
//
// During a search, lane 3 of a header holds its *tally*. For a primary item that is the length of
// its column, with the top bit set once it is claimed; for a secondary item, the number of its claims.
// (The software's margin is in lane 0, whose ports are both taken.) The caller reads the tally in the
// cycle of the request, and it is written back in the next.
`default_nettype none

module tallies #(
    parameter integer W = 13
) (
    input wire clk,
    input wire clear,

    // At most one request a cycle, and on the last one's header only as `repeats` allows.
    input wire         set,      // to `operand`
    input wire         drop,
    input wire         undrop,
    input wire         claim,
    input wire         unclaim,
    input wire [W-1:0] header,
    input wire         primary,
    input wire [W-1:0] operand,

    output wire         repeats,     // an undrop is of the tally being written: do not read it
    input  wire         old_closed,  // the tally that was read
    input  wire [W-1:0] old_count,
    output wire         write,
    output reg  [W-1:0] write_slot,
    output wire [  W:0] wdata,       // the top bit, and the count

    output wire stuck,     // some open item has no option left; never while a claim may mend that
    output wire forced,    // some open item has just one
    output wire hint,      // write_slot has just become such an item
    output wire reopened   // write_slot is open again
);
    reg setting, dropping, undropping, claiming, unclaiming, is_primary;
    reg [W-1:0] value, empties, singles;
    reg repeated;
    reg [W:0] written;

    wire closed = repeated ? written[W] : old_closed;
    wire [W-1:0] count = repeated ? written[W-1:0] : old_count;
    assign repeats = undrop && (undropping || unclaiming) && header == write_slot;

    always @(posedge clk) begin
        {setting, dropping, undropping} <= {set, drop && primary, undrop && primary};
        {claiming, unclaiming, is_primary} <= {claim, unclaim, primary};
        {write_slot, value} <= {header, operand};
        {repeated, written} <= {repeats, wdata};
    end

    wire closing = claiming && is_primary;
    assign reopened = unclaiming && is_primary;

    wire is_0 = count == 0, is_1 = count == 1, is_2 = count == 2;
    wire down = dropping || (unclaiming && !is_primary);
    wire up = undropping || (claiming && !is_primary);
    wire [W-1:0] stepped = count + {{(W - 1) {down}}, down || up};

    assign write = setting || dropping || undropping || claiming || unclaiming;
    assign wdata = {closing || (closed && (dropping || undropping)), setting ? value : stepped};

    wire shrinks = dropping && !closed, grows = undropping && !closed;
    wire one_more_empty = (setting && value == 0) || (shrinks && is_1) || (reopened && is_0);
    wire one_less_empty = (grows || closing) && is_0;
    wire one_less_single = (shrinks || grows || closing) && is_1;

    assign hint   = (setting && value == 1) || (shrinks && is_2) || (reopened && is_1);
    assign stuck  = empties != 0 && !claiming;
    assign forced = singles != 0;

    always @(posedge clk) begin
        if (one_more_empty) empties <= empties + 1'b1;
        if (one_less_empty) empties <= empties - 1'b1;
        if (hint || (grows && is_0)) singles <= singles + 1'b1;
        if (one_less_single) singles <= singles - 1'b1;
        if (clear) {empties, singles} <= 0;
    end
endmodule

`default_nettype wire
