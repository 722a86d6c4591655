// The phase that hides a column's options: all of them, to cover the item to branch on, or else those
// that clash with the claimed entry whose turn it is, the `sweeper`.
`default_nettype none

module sweep #(
    parameter integer W = 13
) (
    input wire clk,
    input wire halt,

    input  wire choose_to_option,
    input  wire claim_to_head,
    output reg  sweep_to_claim,
    output reg  sweep_to_turn,
    output reg  sweep_to_pop,
    output reg  sweep_to_retry,

    output reg s_head,    // the header of the column
    output reg s_option,  // an entry in it
    output reg s_hide,    // another entry of that option, which is unlinked
    output reg s_spare,   // the same, but the option turned out to be no rival

    input wire s_begin,
    input wire s_choose,
    input wire s_decide,
    input wire s_claim,

    input wire         wraps,
    input wire         column_ends,
    input wire         all_claimed,
    input wire         dead_end,
    input wire         forced,
    input wire         turns_left,
    input wire         turn_is_primary,
    input wire [W-1:0] here,
    input wire [W-1:0] node_next,
    input wire [W-1:0] node_item,
    input wire [ 15:0] node_colour,
    input wire [W-1:0] turn,
    input wire [W-1:0] turn_item,
    input wire [ 15:0] turn_colour,
    input wire [W-1:0] tally_count,
    input wire [W-1:0] best_header,

    output reg          covering,
    output reg          secondary,   // the column whose header is in hand
    output reg  [W-1:0] swept,       // its header
    output reg  [W-1:0] below,       // the entry after the option in hand, in the column
    output reg          was_last,    // there is none
    output wire         is_sweeper,  // the entry in hand
    output wire         abandons,    // the column, at a dead end
    output reg          hides,       // the option in hand
    output reg          head_waits   // for the link that is being written
);
    reg [W-1:0] sweeper;
    reg [ 15:0] colour;
    reg purifying;
    reg unverified;   // a secondary column's first entry is in hand, and its number of claims arrives
    reg was_foreign;  // an earlier claim has swept the column
    reg enters, to_head, to_option, to_hide, to_spare;

    // These two come too late to steer the next read, which is then wasted in s_spare.
    wire foreign = was_foreign || (unverified && tally_count != 1);
    wire spared = !covering && (foreign || (purifying && node_colour == colour));

    assign is_sweeper = !covering && here == sweeper;
    assign abandons   = s_option && dead_end && !covering;

    always @* begin
        {enters, hides, head_waits, to_head, to_option, to_hide, to_spare} = 0;
        {sweep_to_claim, sweep_to_turn, sweep_to_pop, sweep_to_retry} = 0;

        if (s_head) begin
            if (all_claimed) sweep_to_pop = 1;
            else if (node_next == here) sweep_to_turn = 1;
            else {enters, to_option} = 2'b11;
        end

        if (s_option) begin
            if (abandons) sweep_to_pop = 1;
            else if (wraps || is_sweeper) begin  // nothing to unlink
                if (!column_ends) to_option = 1;
                else if (covering) sweep_to_retry = 1;
                else if (turns_left) to_head = 1;
                else sweep_to_turn = 1;
            end else if (spared) to_spare = 1;
            else {hides, to_hide} = 2'b11;
        end

        if (s_hide || s_spare) begin
            if (s_hide && !wraps) to_hide = 1;
            else if (!was_last) to_option = 1;
            else if (covering) sweep_to_claim = 1;
            else if (s_hide && node_item == turn_item) {head_waits, sweep_to_turn} = 2'b11;
            else if (turns_left) to_head = 1;
            else sweep_to_turn = 1;
        end
    end

    always @(posedge clk) begin
        s_head <= to_head || claim_to_head;
        s_option <= to_option || choose_to_option;
        {s_hide, s_spare} <= {to_hide, to_spare};
        if (halt) {s_head, s_option, s_hide, s_spare} <= 0;

        secondary <= !turn_is_primary;
        unverified <= enters && secondary;
        was_foreign <= foreign && !s_head;
        if (s_option) {below, was_last} <= {node_next, column_ends || (foreign && !covering)};
        if (s_head) {swept, sweeper, colour} <= {here, turn, turn_colour};
        if (s_head) purifying <= secondary && turn_colour != 0;
        if (s_choose) {swept, covering} <= {here, !forced};
        if (s_decide) swept <= best_header;
        if (s_claim || s_begin) covering <= 1'b0;
    end

`ifndef SYNTHESIS
    always @(posedge clk) begin
        if (!halt && s_option) assert (node_item == swept);
        if (!halt && s_hide) assert (node_item != swept);
        if (!halt && (s_head || s_spare)) assert (!covering);
    end
`endif
endmodule

`default_nettype wire
