/* The JSON is written as the tree is walked. A JSON library would need a second copy of the tree,
 * and would recurse once for each turn of a loop. */
#include "tools/derivation/formats/json.h"

#include <inttypes.h>
#include <string.h>

#include "support/utf8.h"

enum { JSON_VERSION = 1 };

typedef struct {
    const Derivation *derivation;
    Outlet *outlet;
    Text scratch;
    bool needs_comma;
} Json;

void json_write_string(Outlet *outlet, const char *bytes, size_t length) {
    outlet_put(outlet, "\"");
    for (size_t at = 0; at < length; at += utf8_step(bytes + at, length - at)) {
        uint32_t code;
        size_t size = utf8_decode(bytes + at, length - at, &code);
        if (size == 0)
            outlet_put(outlet, "\\ufffd");
        else if (code == '"' || code == '\\' || code == '\n')
            outlet_printf(outlet, "\\%c", code == '\n' ? 'n' : (char)code);
        else if (utf8_is_control(code) || code == '<')
            outlet_printf(outlet, "\\u%04x", code);
        else
            outlet_write(outlet, bytes + at, size);
    }
    outlet_put(outlet, "\"");
}

/* Starts a member of an object, or with a NULL key an element of an array. */
static void put_key(Json *json, const char *key) {
    if (json->needs_comma) outlet_put(json->outlet, ",");
    json->needs_comma = true;
    if (!key) return;
    outlet_put(json->outlet, "\"");
    outlet_put(json->outlet, key);
    outlet_put(json->outlet, "\":");
}

static void begin(Json *json, const char *key, const char *bracket) {
    put_key(json, key);
    outlet_put(json->outlet, bracket);
    json->needs_comma = false;
}

static void end(Json *json, const char *bracket) {
    outlet_put(json->outlet, bracket);
    json->needs_comma = true;
}

static void put_literal(Json *json, const char *key, const char *literal) {
    put_key(json, key);
    outlet_put(json->outlet, literal);
}

static void put_boolean(Json *json, const char *key, bool value) {
    put_literal(json, key, value ? "true" : "false");
}

static void put_if_true(Json *json, const char *key, bool value) {
    if (value) put_boolean(json, key, true);
}

static void put_number(Json *json, const char *key, uint64_t number) {
    put_key(json, key);
    outlet_printf(json->outlet, "%" PRIu64, number);
}

static void put_word(Json *json, const char *key, Word word) {
    put_key(json, key);
    outlet_printf(json->outlet, "\"%" PRId64 "\"", word);
}

static void put_text(Json *json, const char *key, const char *chars, size_t length) {
    put_key(json, key);
    json_write_string(json->outlet, chars, length);
}

/* Nothing, if the string is NULL. */
static void put_string(Json *json, const char *key, const char *string) {
    if (string) put_text(json, key, string, strlen(string));
}

void json_write_bytes(Outlet *outlet, const void *bytes, size_t size) {
    static const char DIGITS[] = "0123456789abcdef";
    outlet_put(outlet, "\"");
    for (const uint8_t *byte = bytes; size > 0; byte++, size--)
        outlet_write(outlet, (char[]){DIGITS[*byte >> 4], DIGITS[*byte & 15]}, 2);
    outlet_put(outlet, "\"");
}

static void put_bytes(Json *json, const char *key, const void *bytes, size_t size) {
    put_key(json, key);
    json_write_bytes(json->outlet, bytes, size);
}

static void put_described(Json *json, const char *key, Value value) {
    text_truncate(&json->scratch, 0);
    value_describe(&json->scratch, value);
    put_string(json, key, json->scratch.chars);
}

static void put_value_members(Json *json, Value value) {
    put_word(json, "value", value.word);
    if (value.block.id || value.undefined) put_described(json, "shown", value);
    if (value.undefined) put_number(json, "undefined", value.undefined);
    if (!value.block.id) return;
    put_number(json, "block", value.block.id);
    put_key(json, "offset");
    outlet_printf(json->outlet, "%" PRId64, value.offset);
}

static void put_side(Json *json, const char *key, Side side) {
    bool is_exception = side.flag == FLAG_IS_EXCEPTION;
    begin(json, key, "{");
    put_string(json, "flag", is_exception ? "exception" : side_flag_name(side));
    if (is_exception) put_string(json, "exception", side.exception);
    put_value_members(json, side.value);
    end(json, "}");
}

static void put_span(Json *json, Extent extent) {
    put_key(json, "span");
    if (!extent.file) {
        outlet_put(json->outlet, "null");
        return;
    }
    outlet_printf(json->outlet, "{\"file\":%td,\"line\":%u,\"column\":%u,\"end_line\":%u,",
                  extent.file - json->derivation->start.files, extent.line, extent.column,
                  extent.end_line);
    outlet_printf(json->outlet, "\"end_column\":%u}", extent.end_column);
}

static void put_subterms(Json *json, const char *key, const Term *const *terms, uint32_t count) {
    begin(json, key, "[");
    for (uint32_t i = 0; i < count; i++) {
        if (terms[i])
            put_number(json, NULL, terms[i]->id);
        else
            put_literal(json, NULL, "null");
    }
    end(json, "]");
}

static void put_term(Json *json, const Term *term) {
    begin(json, NULL, "\n{");
    put_string(json, "constructor", term->constructor);
    put_string(json, "operator", term->op);
    put_string(json, "name", term->name);
    if (term->has_constant) put_word(json, "constant", term->constant);
    if (term->bytes) put_bytes(json, "bytes", term->bytes, term->byte_count);
    if (term->parts) put_subterms(json, "parts", term->parts, term->part_count);
    if (term->whole) {
        put_number(json, "rest_of", term->whole->id);
        put_number(json, "from", term->whole->item_count - term->item_count);
    } else if (term->items) {
        put_subterms(json, "items", term->items, term->item_count);
    }
    if (term->is_loop) put_boolean(json, "tests_first", term->tests_first);
    put_if_true(json, "variadic", term->is_variadic);
    put_string(json, "form", term->form);
    put_string(json, "text", term->text);
    put_span(json, term->extent);
    put_boolean(json, "statement", term->is_statement);
    put_string(json, "function", term->function);
    put_string(json, "sugar", term->sugar.source);
    put_string(json, "desugared", term->sugar.tree);
    put_if_true(json, "implied", term->is_implied);
    end(json, "}");
}

static void put_block(Json *json, BlockName block) {
    put_number(json, "block", block.id);
    put_described(json, "label", (Value){.block = block});
}

static void put_making(Json *json, const Making *make) {
    put_block(json, make->block);
    put_string(json, "storage", make->kind);
    put_number(json, "size", make->size);
    if (make->address) put_word(json, "address", make->address);
    put_if_true(json, "undefined", make->is_undefined);
}

static void put_writing(Json *json, const Writing *write) {
    put_block(json, write->block);
    put_number(json, "offset", write->offset);
    put_bytes(json, "bytes", write->bytes, write->size);
    if (write->undefined) put_bytes(json, "undefined", write->undefined, write->size);
    if (write->size != WORD_BYTES) return;
    begin(json, "word", "{");
    put_value_members(json, write->word);
    end(json, "}");
}

static void put_change(Json *json, const Entry *entry) {
    static const char *const KINDS[] = {
        [EVENT_MAKE] = "make",     [EVENT_WRITE] = "write",   [EVENT_FREE] = "free",
        [EVENT_BIND] = "bind",     [EVENT_UNBIND] = "unbind", [EVENT_CALL] = "call",
        [EVENT_RETURN] = "return", [EVENT_OUTPUT] = "output",
    };
    const Event *event = entry->event;
    put_string(json, "kind", KINDS[event->kind]);
    put_if_true(json, "setup", event->is_setup);
    switch (event->kind) {
    case EVENT_MAKE: put_making(json, &event->make); break;
    case EVENT_WRITE: put_writing(json, &event->write); break;
    case EVENT_FREE: put_block(json, event->freed); break;
    case EVENT_BIND:
    case EVENT_UNBIND:
        put_string(json, "name", event->binding.name);
        put_number(json, "block", event->binding.cell.id);
        put_if_true(json, "global", event->binding.is_global);
        break;
    case EVENT_OUTPUT:
        put_number(json, "descriptor", (uint64_t)event->output.descriptor);
        put_text(json, "text", event->output.bytes, event->output.size);
        put_bytes(json, "bytes", event->output.bytes, event->output.size);
        break;
    default: put_string(json, "function", event->function); break;
    }
}

/* The three lists of a node besides its premises. */
typedef enum { CONDITIONS, CHANGES, OMISSIONS } Notes;

static Notes list_for(const Event *event) {
    if (event->kind == EVENT_CONDITION) return CONDITIONS;
    return event->kind == EVENT_OMISSION ? OMISSIONS : CHANGES;
}

static void put_notes(Json *json, const char *key, const Inference *node, Notes list) {
    uint64_t after = 0;
    begin(json, key, "[");
    for (const Entry *entry = node->first; entry; entry = entry->next) {
        after += entry->premise != NULL;
        if (entry->premise || list_for(entry->event) != list) continue;
        begin(json, NULL, "{");
        if (list == CHANGES) {
            put_change(json, entry);
        } else if (list == CONDITIONS) {
            put_string(json, "text", entry->event->condition);
        } else {
            put_number(json, "nodes", entry->event->omission.nodes);
            put_number(json, "turns", entry->event->omission.turns);
        }
        put_number(json, "after", after);
        put_number(json, "at", entry->time);
        end(json, "}");
    }
    end(json, "]");
}

static void put_failure(Json *json, const Finish *finish) {
    if (finish->outcome != PMC_STUCK && finish->outcome != PMC_BUDGET) return;
    begin(json, "failure", "{");
    put_string(json, "outcome", pmc_outcome_name(finish->outcome));
    put_string(json, "message", finish->message);
    put_string(json, "premise", finish->premise);
    end(json, "}");
}

static void begin_node(void *context, const Inference *node) {
    Json *json = context;
    begin(json, node->parent ? NULL : "root", "\n{");
    put_string(json, "rule", rule_id(node->rule));
    put_number(json, "term", node->term->id);
    put_string(json, "text", node->term->text);
    put_span(json, node->term->extent);
    if (node->role == ROLE_CALLBACK) put_string(json, "role", "callback");
    if (node->role == ROLE_THREAD) put_string(json, "role", "thread");
    if (node->role == ROLE_THREAD) put_number(json, "thread", node->thread);
    put_side(json, "in", node->in);
    put_number(json, "entered", node->entered);
    if (node->concluded) {
        put_side(json, "out", node->out);
        put_number(json, "concluded", node->concluded);
    } else {
        put_literal(json, "out", "null");
        put_boolean(json, "unfinished", true);
    }
    if (node == json->derivation->ended_in) put_failure(json, &json->derivation->finish);
    put_notes(json, "conditions", node, CONDITIONS);
    put_notes(json, "changes", node, CHANGES);
    if (json->derivation->is_filtered) put_notes(json, "omitted", node, OMISSIONS);
    begin(json, "premises", "[");
}

static void end_node(void *context, const Inference *node) {
    (void)node;
    end(context, "]}");
}

static void put_heading(Json *json, const Start *start, const Finish *finish) {
    put_number(json, "version", JSON_VERSION);
    put_boolean(json, "strict", start->is_strict);
    put_string(json, "dialect", start->dialect);
    put_boolean(json, "snippet", start->is_snippet);
    put_boolean(json, "filtered", json->derivation->is_filtered);
    begin(json, "result", "{");
    put_string(json, "outcome", finish->is_replaced ? "exec" : pmc_outcome_name(finish->outcome));
    put_number(json, "status", (uint64_t)finish->status);
    put_string(json, "message", finish->message);
    end(json, "}");
    begin(json, "files", "[");
    for (uint32_t i = 0; i < start->file_count; i++) {
        begin(json, NULL, "\n{");
        put_string(json, "path", start->files[i].path);
        put_text(json, "text", start->files[i].text, start->files[i].length);
        end(json, "}");
    }
    end(json, "]");
}

static void put_object(const Derivation *derivation, Outlet *outlet, bool has_root) {
    Arena arena = {0};
    Json json = {derivation, outlet, text_new(&arena), false};
    begin(&json, NULL, "{");
    put_heading(&json, &derivation->start, &derivation->finish);
    begin(&json, "terms", "[");
    for (uint32_t i = 0; i < derivation->finish.term_count; i++)
        put_term(&json, derivation->finish.terms[i]);
    end(&json, "]");
    if (has_root) derivation_walk(derivation, (Visitor){&json, begin_node, end_node});
    end(&json, "}\n");
    arena_free(&arena);
}

void json_write(const Derivation *derivation, Outlet *outlet) {
    put_object(derivation, outlet, true);
}

void json_write_program(const Derivation *derivation, Outlet *outlet) {
    put_object(derivation, outlet, false);
}
