/* Solves the sudoku on standard input, by backtracking.
 *
 *     pmc-run sudoku.c < sudoku.txt
 *
 * A cell is a digit, or '.' or '0' if it is empty. Other characters are ignored. */

#define SIDE 9
#define CELLS (SIDE * SIDE)
#define ALL_DIGITS 0x3FE

int* grid;

/* The digits that each row, column and box already has. Bit d stands for the digit d. */
int* rows;
int* columns;
int* boxes;

int row_of(int cell) { return cell / SIDE; }
int column_of(int cell) { return cell % SIDE; }
int box_of(int cell) { return row_of(cell) / 3 * 3 + column_of(cell) / 3; }

int candidates(int cell) {
    int taken = rows[row_of(cell)] | columns[column_of(cell)] | boxes[box_of(cell)];
    return ALL_DIGITS & ~taken;
}

int count_bits(int set) {
    int count = 0;
    for (; set != 0; set &= set - 1) count++;
    return count;
}

/* Writes the digit in an empty cell, or rubs it out if it is there. */
void toggle(int cell, int digit) {
    int bit = 1 << digit;
    grid[cell] ^= digit;
    rows[row_of(cell)] ^= bit;
    columns[column_of(cell)] ^= bit;
    boxes[box_of(cell)] ^= bit;
}

/* The empty cell with the fewest candidates, or -1 if the grid is full. */
int tightest_cell() {
    int best = -1;
    int fewest = SIDE + 1;
    for (int cell = 0; cell < CELLS && fewest > 1; cell++) {
        if (grid[cell] != 0) continue;
        int count = count_bits(candidates(cell));
        if (count < fewest) {
            best = cell;
            fewest = count;
        }
    }
    return best;
}

int solve() {
    int cell = tightest_cell();
    if (cell < 0) return true;
    int allowed = candidates(cell);
    for (int digit = 1; digit <= SIDE; digit++) {
        if (!(allowed & (1 << digit))) continue;
        toggle(cell, digit);
        if (solve()) return true;
        toggle(cell, digit);
    }
    return false;
}

void read_grid() {
    int cell = 0;
    while (cell < CELLS) {
        int c = getchar();
        if (c == EOF) throw TooShort(cell);
        if (c >= '1' && c <= '9') {
            int digit = c - '0';
            if (!(candidates(cell) & (1 << digit))) throw Clash(cell);
            toggle(cell++, digit);
        } else if (c == '.' || c == '0') {
            cell++;
        }
    }
}

void print_grid() {
    for (int row = 0; row < SIDE; row++) {
        if (row == 3 || row == 6) puts("------+-------+------");
        for (int column = 0; column < SIDE; column++) {
            if (column == 3 || column == 6) printf(" |");
            printf(column == 0 ? "%d" : " %d", grid[row * SIDE + column]);
        }
        putchar('\n');
    }
}

int main() {
    grid = calloc(CELLS, QSIZE);
    rows = calloc(SIDE, QSIZE);
    columns = calloc(SIDE, QSIZE);
    boxes = calloc(SIDE, QSIZE);

    try {
        read_grid();
    } catch (TooShort count) {
        fprintf(stderr, "the grid has only %d of its %d cells\n", count, CELLS);
        return 2;
    } catch (Clash cell) {
        fprintf(stderr, "row %d, column %d repeats a digit\n", row_of(cell) + 1,
                column_of(cell) + 1);
        return 2;
    }

    if (!solve()) {
        puts("no solution");
        return 1;
    }
    print_grid();
    return 0;
}
