// One engine's part in a search that several share.
//
// All walk the top of the tree, which is the same for each: what an engine chooses depends only on the
// branches that led there. The top ends at the *cut*, where the product of the degrees on the path has
// grown large enough. The subtrees below it are numbered as they are met. An engine enters the one that
// its ticket names, draws another ticket on leaving it, and refuses the rest.
`default_nettype none

module tickets #(
    parameter integer W = 13
) (
    input wire clk,
    input wire halt,

    // Logarithms are in quarters of a bit. Rounding makes the product under 2^17 at the largest cut,
    // and a helper's last degree is under 2^11, so that the numbers cannot wrap.
    input  wire        sharing,
    input  wire [ 5:0] cut,
    input  wire        enlist,   // before the search: draw a first ticket
    output reg         held,     // until one is granted
    input  wire        grant,
    input  wire [28:0] granted,

    input wire         s_begin,
    input wire         choose_to_option,
    input wire [W-1:0] degree,
    input wire         tried,
    input wire         branching,
    input wire         leaves_branch,

    output reg owned,   // in a subtree of its own; or anywhere, if not sharing
    output reg refused  // at the root of another's
);
    function automatic [5:0] logarithm(input [W+1:0] number);
        logarithm = 0;
        for (integer top = 1; top < W; top++)
            if (number[top+2]) logarithm = {4'(top), number[top+:2]};
    endfunction

    reg [28:0] ticket, met;
    reg [6:0] room;         // the cut less the logarithm of the product: negative at the cut
    reg [5:0] rooms[0:15];  // what it was before each branch of the top, which takes 4 or more
    reg [3:0] level;        // the number of those branches
    reg [W-1:0] deeper;     // and of those below the cut
    reg [5:0] step;
    reg opened, left;

    wire at_cut = room[6] && deeper == 0;
    wire closed = left && !branching;
    wire [3:0] last_level = level - 1'b1;

    always @(posedge clk) begin
        {opened, step, left} <= {choose_to_option, logarithm({degree, 2'b00}), leaves_branch};
        if (opened && !owned) rooms[level] <= room[5:0];
        if (opened && !owned) {room, level} <= {room - 7'(step), level + 1'b1};
        if (closed && !owned) {room, level} <= {1'b0, rooms[last_level], last_level};
        if (opened && owned) deeper <= deeper + 1'b1;
        if (closed && owned) deeper <= deeper - 1'b1;

        if (at_cut && tried && branching) {owned, refused} <= {met == ticket, met != ticket};
        if (at_cut && tried && branching) met <= met + 1'b1;
        if (at_cut && leaves_branch) {owned, refused} <= 0;
        if (enlist || (at_cut && leaves_branch && owned)) held <= 1'b1;
        if (grant) ticket <= granted;
        if (grant || halt) held <= 1'b0;

        if (s_begin) {owned, refused, room} <= {!sharing, 2'b00, cut};
        if (s_begin) {met, level, deeper} <= 0;
    end

`ifndef SYNTHESIS
    always @(posedge clk) begin
        if (!halt && grant) assert (held);
        if (!halt && tried && sharing) assert (!held && !refused && (owned || met <= ticket));
    end
`endif
endmodule

`default_nettype wire
