/* The table of commands, and those that move or set breakpoints. */
#include "tools/derivation/stepper/commands.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "tools/derivation/stepper/inspect.h"

enum { HELP_COLUMN = 26, LINES_AROUND = 4 };

/* 0 if the text is no positive number. */
static uint32_t read_number(const char *text) {
    char *end;
    unsigned long long number = isdigit((unsigned char)*text) ? strtoull(text, &end, 10) : 0;
    return number && number <= UINT32_MAX && !*end ? (uint32_t)number : 0;
}

static void set_out(Stepper *stepper, Journey journey) {
    stepper->repeated = journey;
    stepper->journey = journey;
    stepper->journey.from = stepper_moment(stepper).place;
}

static void go(Stepper *stepper, Gait gait, bool is_backward, const char *count) {
    uint32_t times = *count ? read_number(count) : 1;
    if (times)
        set_out(stepper, (Journey){gait, is_backward, .times = times});
    else
        stepper_say(stepper, "'%s' is not a number of steps.", count);
}

static void next(Stepper *stepper, const char *count) { go(stepper, GO_STEP, false, count); }
static void back(Stepper *stepper, const char *count) { go(stepper, GO_STEP, true, count); }
static void over(Stepper *stepper, const char *count) { go(stepper, GO_OVER, false, count); }
static void out(Stepper *stepper, const char *count) { go(stepper, GO_OUT, false, count); }
static void go_on(Stepper *stepper, const char *count) { go(stepper, GO_FAR, false, count); }
static void go_back(Stepper *stepper, const char *count) { go(stepper, GO_FAR, true, count); }

static void quit(Stepper *stepper, const char *nothing) {
    (void)nothing;
    stepper->has_quit = true;
}

static const GeneralRule *find_rule(const Stepper *stepper, const char *word,
                                    int (*compare)(const char *, const char *)) {
    return calculus_find_rule(stepper->pen.style.calculus, word, compare);
}

static void describe_breakpoint(Stepper *stepper, uint32_t index) {
    Breakpoint breakpoint = stepper->breakpoints.at[index];
    if (breakpoint.line)
        stepper_say(stepper, "Breakpoint %u: line %u.", index + 1, breakpoint.line);
    else if (breakpoint.function)
        stepper_say(stepper, "Breakpoint %u: function %s.", index + 1, breakpoint.function);
    else
        stepper_say(stepper, "Breakpoint %u: rule %s.", index + 1, breakpoint.rule->id);
}

static void set_breakpoint(Stepper *stepper, const char *where) {
    if (!*where) {
        if (stepper->breakpoints.count == 0) stepper_say(stepper, "There are no breakpoints.");
        for (uint32_t i = 0; i < stepper->breakpoints.count; i++) describe_breakpoint(stepper, i);
        return;
    }
    /* `add` is a function if there is one, and else the rule ADD. */
    Breakpoint breakpoint = {read_number(where), find_rule(stepper, where, strcmp), NULL};
    if (!breakpoint.line && !breakpoint.rule) {
        if (stepper->program->language->defines_function(stepper->program, where))
            breakpoint.function = arena_printf(&stepper->arena, "%s", where);
        else
            breakpoint.rule = find_rule(stepper, where, strcasecmp);
    }
    if (!breakpoint.line && !breakpoint.rule && !breakpoint.function) {
        stepper_say(stepper, "'%s' is no line, function or rule. pmc-run --rules lists the rules.",
                    where);
        return;
    }
    LIST_PUSH(&stepper->arena, &stepper->breakpoints, breakpoint);
    describe_breakpoint(stepper, stepper->breakpoints.count - 1);
}

static void delete_breakpoint(Stepper *stepper, const char *which) {
    uint32_t number = read_number(which), *count = &stepper->breakpoints.count;
    if (!*which) {
        *count = 0;
    } else if (number == 0 || number > *count) {
        stepper_say(stepper, "There is no breakpoint %s.", which);
    } else {
        Breakpoint *deleted = &stepper->breakpoints.at[number - 1];
        memmove(deleted, deleted + 1, ((*count)-- - number) * sizeof *deleted);
    }
}

static void show_rule(Stepper *stepper, const char *id) {
    Moment moment = stepper_moment(stepper);
    const GeneralRule *rule = *id ? find_rule(stepper, id, strcasecmp) : moment.place.rule;
    bool is_entry = !*id && moment.event->kind == EVENT_ENTER;
    if (is_entry && moment.place.handed_by) {
        rule = moment.place.handed_by;
        is_entry = false;
    }
    if (!rule) {
        stepper_say(stepper, "Name a rule, as in 'rule %s'. pmc-run --rules lists them.",
                    stepper->pen.style.calculus->rules->id);
        return;
    }
    if (is_entry)
        stepper_say(stepper, "The premises will decide the rule. The one being tried is:");
    Arena arena = {0};
    Text lines = text_new(&arena);
    rule_put_figure(&lines, rule, "  ");
    for (char *rest = lines.chars, *line; (line = strsep(&rest, "\n")) && *line;)
        stepper_say(stepper, "%s", line);
    stepper_say(stepper, "%s", rule->prose);
    arena_free(&arena);
}

static void list_source(Stepper *stepper, const char *around) {
    const Term *term = stepper_moment(stepper).place.term;
    Extent here = term && term->extent.file ? term->extent : (Extent){.file = stepper->main_file};
    uint32_t centre = *around ? read_number(around) : here.line;
    const char *text = here.file->text;
    for (uint32_t line = 1; *text && line <= (uint64_t)centre + LINES_AROUND; line++) {
        int length = (int)strcspn(text, "\n");
        if (line + LINES_AROUND >= centre)
            stepper_say(stepper, "%c%3u  %.*s", line == here.line ? '>' : ' ', line, length, text);
        text += length + (text[length] == '\n');
    }
}

static void help(Stepper *stepper, const char *nothing);

static const struct {
    const char *name, *alias, *argument;
    void (*run)(Stepper *stepper, const char *argument);
    const char *purpose;
} COMMANDS[] = {
    {"next", "n", "[N]", next, "one step on, or N"},
    {"back", "b", "[N]", back, "one step back, or N"},
    {"over", "o", "[N]", over, "on, without going into premises"},
    {"out", "u", "[N]", out, "on to the conclusion of the node around this one"},
    {"continue", "c", "", go_on, "on to a breakpoint, or to the end"},
    {"rewind", "rw", "", go_back, "back to a breakpoint, or to the start"},
    {"break", "br", "[WHERE]", set_breakpoint, "stop at a line, rule or function; alone, list"},
    {"delete", "d", "[N]", delete_breakpoint, "remove a breakpoint, or all"},
    {"print", "p", "[WHAT]", inspect_value, "; alone, all variables"},
    {"memory", "x", "WHAT [N]", inspect_words,
     "what the block at an address holds; alone, every map"},
    {"bytes", "xb", "WHAT [N]", inspect_bytes, "the bytes at an address"},
    {"rule", "r", "[ID]", show_rule, "the general rule of this step, or another"},
    {"stack", "bt", "", inspect_stack, "the calls in progress"},
    {"list", "l", "[LINE]", list_source, "the source around this step, or a line"},
    {"help", "h", "", help, "this list. An empty line repeats the last move"},
    {"quit", "q", "", quit, "end the run here"},
};

static void help(Stepper *stepper, const char *nothing) {
    (void)nothing;
    for (size_t i = 0; i < COUNT_OF(COMMANDS); i++) {
        pen_printf(&stepper->pen, "  %-3s %s %s", COMMANDS[i].alias, COMMANDS[i].name,
                   COMMANDS[i].argument);
        pen_move_to(&stepper->pen, HELP_COLUMN);
        if (COMMANDS[i].run == inspect_value)
            pen_put(&stepper->pen, stepper->pen.style.calculus->wording.sample_places);
        stepper_say(stepper, "%s", COMMANDS[i].purpose);
    }
}

void commands_run(Stepper *stepper, char *line) {
    for (size_t end = strlen(line); end > 0 && isblank((unsigned char)line[end - 1]); end--)
        line[end - 1] = '\0';
    char *name = line + strspn(line, " \t"), *name_end = name + strcspn(name, " \t");
    const char *argument = name_end + strspn(name_end, " \t");
    *name_end = '\0';
    if (!*name) {
        set_out(stepper, stepper->repeated);
        return;
    }
    for (size_t i = 0; i < COUNT_OF(COMMANDS); i++) {
        if (strcmp(name, COMMANDS[i].name) != 0 && strcmp(name, COMMANDS[i].alias) != 0) continue;
        COMMANDS[i].run(stepper, argument);
        return;
    }
    stepper_say(stepper, "There is no command '%s'. Type help for a list.", name);
}
