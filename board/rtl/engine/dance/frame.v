// What surrounds a search: it gives the primary headers their tallies, takes them back at the end, and
// remembers where a paused search goes on.
`default_nettype none

module frame #(
    parameter integer W = 13
) (
    input wire clk,
    input wire halt,

    input  wire rewind,
    input  wire run,
    input  wire choose_pauses,
    input  wire undo_pauses,
    input  wire undo_to_restore,
    output reg  frame_to_choose,
    output reg  frame_to_turn,
    output reg  frame_to_pop,
    output wire over,

    output reg s_begin,    // no node yet
    output reg s_prepare,  // a primary header, from the last down, which gets its tally
    output reg s_restore,  // the same, but it gets its lane 3 back
    output reg s_drain,    // no node: the last write lands

    input  wire [W-1:0] here,
    output wire         sets   // the tally of the header in hand
);
    localparam [1:0] AT_START = 0, AT_CHOICE = 1, AT_POP = 2, AT_END = 3;
    reg [1:0] resume;
    reg to_begin, to_prepare, to_restore, to_drain;

    wire at_root = here == 0;
    assign sets = (s_prepare || s_restore) && !at_root;
    assign over = resume == AT_END;

    always @* begin
        {to_begin, to_prepare, to_restore, to_drain} = 0;
        {frame_to_choose, frame_to_turn, frame_to_pop} = 0;

        if (run) begin
            if (resume == AT_START) to_begin = 1;
            if (resume == AT_CHOICE) frame_to_choose = 1;
            if (resume == AT_POP) frame_to_pop = 1;
        end

        if (s_begin) to_prepare = 1;

        if (s_prepare) begin
            if (at_root) frame_to_turn = 1;
            else to_prepare = 1;
        end

        if (s_restore) begin
            if (at_root) to_drain = 1;
            else to_restore = 1;
        end
    end

    always @(posedge clk) begin
        {s_begin, s_prepare, s_drain} <= {to_begin, to_prepare, to_drain};
        s_restore <= to_restore || undo_to_restore;
        if (halt) {s_begin, s_prepare, s_restore, s_drain} <= 0;

        if (rewind) resume <= AT_START;
        if (choose_pauses) resume <= AT_CHOICE;
        if (undo_pauses) resume <= AT_POP;
        if (s_drain || halt) resume <= AT_END;
    end
endmodule

`default_nettype wire
