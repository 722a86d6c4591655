/* The device builds the matrix of a usual Sudoku itself. Any other goes as an ordinary problem. */
#include "search/sudokus.h"

#include "device/reply.h"
#include "output/sudoku_answer.h"
#include "puzzles/sudoku.h"
#include "search/count.h"

typedef struct {
    const grid_rules *rules;
    const char *file;
    const GArray *entries;
    unsigned next;
    bool counting, verifying;
    bigcount wanted; /* solutions of each, to print or to count */
    output *output;
    status worst;
} batch;

static const sudoku_entry *entry_at(const batch *b, unsigned i)
{
    return &g_array_index(b->entries, sudoku_entry, i);
}

static void conclude(batch *b, const sudoku_entry *entry, bigcount solutions, const uint8_t *first)
{
    if (entry->fault != NULL) {
        report_line("%s:%u: %s", b->file, entry->line, entry->fault);
        b->worst = STATUS_BAD_INPUT;
    } else if (b->counting) {
        sudoku_answer_count(b->output, entry, solutions, b->wanted);
        return;
    }
    const uint64_t found = bigcount_clamped(solutions);
    sudoku_answer(b->output, b->rules, entry, found, first);
    b->worst = MAX(b->worst, found == 0 ? STATUS_NO_SOLUTION : STATUS_DONE);
}

/* The device gives one solution, or counts all, in one order. */
static bool suits_the_device(const batch *b, const grid *g)
{
    const grid_rules *rules = b->rules;
    sudoku usual = {.side = sudoku_side((size_t)g->side * g->side)};
    if (usual.side == 0 || b->verifying || g->marks != NULL || rules->diagonal ||
        rules->has_regions ||
        (rules->box_rows != 0 && rules->box_rows != sudoku_box_side(usual.side)) ||
        !bigcount_equals(b->wanted, b->counting ? BIGCOUNT_TOO_MANY : bigcount_of(1))) {
        return false;
    }
    memcpy(usual.cell, g->value, (size_t)g->side * g->side);
    return usual.side < SUDOKU_SIDE_MAX || sudoku_nodes(&usual) <= CDLL_SLOTS;
}

static bool needs_encoding(const batch *b)
{
    const sudoku_entry *entry = entry_at(b, b->next);
    return entry->fault == NULL && !suits_the_device(b, &entry->grid);
}

static job *next_puzzle(void *context)
{
    batch *b = context;
    if (b->next == b->entries->len || needs_encoding(b)) {
        return NULL;
    }
    const sudoku_entry *entry = entry_at(b, b->next++);
    job *j = job_new((void *)entry, NULL);
    j->share = 1.0 / b->entries->len;
    if (entry->fault == NULL) {
        char cells[SUDOKU_CELLS_MAX + 1] = "";
        for (unsigned i = 0; i < entry->grid.side * entry->grid.side; i++) {
            cells[i] = SUDOKU_ALPHABET[entry->grid.value[i]];
        }
        job_add_command(j, "sudoku %s%s", cells, b->counting ? " all" : "");
    }
    return j;
}

/* Reads the device's grid. False unless it solves the puzzle. */
static bool read_solution(const batch *b, const grid *puzzle, span text, sudoku *solved)
{
    uint32_t cell = 0;
    return text.length == (size_t)puzzle->side * puzzle->side && sudoku_read(solved, text, &cell) &&
           grid_is_solved_by(b->rules, puzzle, solved->cell);
}

static reply_verdict on_reply(void *context, job *j, const char *line)
{
    batch *b = context;
    const sudoku_entry *entry = j->data;
    bigcount solutions = bigcount_of(0);
    sudoku first = {0};
    if (entry->fault == NULL &&
        (!reply_ends_search(line, b->counting ? BIGCOUNT_TOO_MANY : bigcount_of(2), &solutions) ||
         bigcount_is_too_many(solutions) ||
         (bigcount_clamped(solutions) > 0 &&
          !read_solution(b, &entry->grid, reply_field(line, "grid"), &first)))) {
        return REPLY_UNEXPECTED;
    }
    conclude(b, entry, solutions, first.cell);
    return REPLY_ACCEPTED;
}

typedef struct {
    batch *batch;
    const sudoku_entry *entry;
    const GArray *labels;
    uint64_t found;
    uint8_t first[GRID_CELLS_MAX];
} listing;

/* The first solution waits for the second, which says whether it is unique. */
static void on_solution(void *context, const GArray *solution)
{
    listing *l = context;
    uint8_t later[GRID_CELLS_MAX] = {0};
    uint8_t *values = ++l->found == 1 ? l->first : later;
    for (unsigned i = 0; i < solution->len; i++) {
        const uint32_t label = number_at(l->labels, number_at(solution, i));
        values[label / l->entry->grid.side] = (uint8_t)(label % l->entry->grid.side + 1);
    }
    if (l->found == 2) {
        conclude(l->batch, l->entry, bigcount_of(l->found), l->first);
    }
    if (l->found >= 2 && l->found <= bigcount_clamped(l->batch->wanted)) {
        conclude(l->batch, l->entry, bigcount_of(l->found), later);
    }
}

static status solve_encoded(batch *b, pool *devices)
{
    g_autoptr(GArray) labels = numbers_new();
    listing l = {b, entry_at(b, b->next++), labels, 0, {0}};
    g_autoptr(problem) p = grid_encode(b->rules, &l.entry->grid, labels);
    const bool needs_second = !b->counting && bigcount_clamped(b->wanted) == 1;
    const search_request request = {p, needs_second ? bigcount_of(2) : b->wanted, &l,
                                    .on_solution = b->counting ? NULL : on_solution};
    bigcount solutions = bigcount_of(0);
    const status result = b->verifying ? count_run(devices, &request, true, &solutions)
                                       : search_run(devices, &request, &solutions);
    if (result == STATUS_DONE && (b->counting || bigcount_clamped(solutions) < 2)) {
        conclude(b, l.entry, solutions, l.first);
    }
    return result;
}

status sudokus_solve(const settings *s, const grid_rules *rules, const char *file,
                     const GArray *entries, output *o)
{
    const bigcount wanted =
        settings_has(s, FLAG_COUNT | FLAG_ALL | FLAG_LIMIT) ? settings_limit(s) : bigcount_of(1);
    batch b = {rules,
               file,
               entries,
               .counting = settings_has(s, FLAG_COUNT),
               .verifying = settings_has(s, FLAG_VERIFY),
               .wanted = wanted,
               .output = o,
               .worst = STATUS_DONE};
    while (b.next < entries->len && entry_at(&b, b.next)->fault != NULL) {
        conclude(&b, entry_at(&b, b.next++), bigcount_of(0), NULL); /* these need no device */
    }
    if (b.next == entries->len) {
        return b.worst;
    }
    g_autoptr(pool) devices = pool_open(s);
    status result = devices != NULL ? STATUS_DONE : STATUS_DEVICE;
    while (result == STATUS_DONE && b.next < entries->len) {
        result = needs_encoding(&b)
                     ? solve_encoded(&b, devices)
                     : pool_run(devices, &(workload){&b, next_puzzle, .on_reply = on_reply});
    }
    return MAX(result, b.worst);
}
