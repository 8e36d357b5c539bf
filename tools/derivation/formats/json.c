#include "tools/derivation/formats/json.h"

#include <inttypes.h>

enum { JSON_VERSION = 1 };

static void put_word_members(Json *json, const char *key, Value value) {
    emit_word(json, key, value.word);
    if (value.block.id || value.undefined) emit_described(json, "shown", value);
    if (value.undefined) emit_number(json, "undefined", value.undefined);
    if (!value.block.id) return;
    emit_number(json, "block", value.block.id);
    emit_key(json, "offset");
    outlet_printf(json->outlet, "%" PRId64, value.offset);
}

static void put_value_members(Json *json, const char *key, Value value) {
    if (!value.sort) {
        put_word_members(json, key, value);
    } else if (value.sort->is_symbol) {
        emit_string(json, key, value.sort->name);
        emit_string(json, value.sort->name, value.text);
    } else {
        emit_string(json, "sort", value.sort->name);
        emit_described(json, key, value);
        if (value.block.id) emit_number(json, "block", value.block.id);
        if (value.code) emit_number(json, "term", value.code->id);
    }
}

static void put_value(Json *json, const char *key, Value value) {
    emit_begin(json, key, "{");
    put_value_members(json, "value", value);
    emit_end(json, "}");
}

static void put_side(Json *json, const char *key, Side side) {
    const SideForm *form = side.form;
    emit_begin(json, key, "{");
    emit_string(json, "form", form->name);
    for (uint32_t i = 0; i < form->slot_count; i++)
        (form->name ? put_value : put_value_members)(json, form->slots[i].key, side.values[i]);
    emit_end(json, "}");
}

static void put_span(Json *json, const Derivation *derivation, Extent extent) {
    emit_key(json, "span");
    if (!extent.file) {
        outlet_put(json->outlet, "null");
        return;
    }
    outlet_printf(json->outlet, "{\"file\":%td,\"line\":%u,\"column\":%u,\"end_line\":%u,",
                  extent.file - derivation->start.files, extent.line, extent.column,
                  extent.end_line);
    outlet_printf(json->outlet, "\"end_column\":%u}", extent.end_column);
}

static void put_subterms(Json *json, const char *key, const Term *const *terms, uint32_t count) {
    emit_begin(json, key, "[");
    for (uint32_t i = 0; i < count; i++) {
        if (terms[i])
            emit_number(json, NULL, terms[i]->id);
        else
            emit_literal(json, NULL, "null");
    }
    emit_end(json, "]");
}

static void put_term(Json *json, const Derivation *derivation, const Term *term) {
    emit_begin(json, NULL, "\n{");
    emit_string(json, "constructor", term->constructor);
    emit_string(json, "operator", term->op);
    emit_string(json, "name", term->name);
    emit_string(json, "constant", term->constant);
    if (term->bytes) emit_bytes(json, "bytes", term->bytes, term->byte_count);
    if (term->parts) put_subterms(json, "parts", term->parts, term->part_count);
    if (term->whole) {
        emit_number(json, "rest_of", term->whole->id);
        emit_number(json, "from", term->whole->item_count - term->item_count);
    } else if (term->items) {
        put_subterms(json, "items", term->items, term->item_count);
    }
    if (term->property.key) emit_boolean(json, term->property.key, term->property.holds);
    emit_string(json, "form", term->form);
    emit_string(json, "text", term->text);
    put_span(json, derivation, term->extent);
    emit_boolean(json, "statement", term->kind != TERM_EXPRESSION);
    emit_string(json, "function", term->function);
    emit_string(json, "sugar", term->sugar.source);
    emit_string(json, "desugared", term->sugar.tree);
    emit_if_true(json, "implied", term->is_implied);
    emit_end(json, "}");
}

static void put_block(Json *json, BlockName block) {
    emit_number(json, "block", block.id);
    emit_described(json, "label", (Value){.block = block});
}

static void put_mapping(Json *json, Mapping mapping) {
    emit_string(json, "key", mapping.key);
    put_value(json, "value", mapping.value);
}

static void put_making(Json *json, const Making *make) {
    put_block(json, make->block);
    emit_string(json, "storage", make->block.storage->name);
    if (make->block.storage->holds != HOLDS_MAP) {
        emit_number(json, "size", make->size);
        if (make->address) emit_word(json, "address", make->address);
        emit_if_true(json, "undefined", make->is_undefined);
        if (make->block.type) emit_number(json, "type", make->block.type->id);
        return;
    }
    if (make->model.id) emit_number(json, "model", make->model.id);
    emit_begin(json, "mappings", "[");
    for (size_t i = 0; i < make->mapping_count; i++) {
        emit_begin(json, NULL, "{");
        put_mapping(json, make->mappings[i]);
        emit_end(json, "}");
    }
    emit_end(json, "]");
}

static void put_writing(Json *json, const Writing *write) {
    put_block(json, write->block);
    emit_number(json, "offset", write->offset);
    emit_bytes(json, "bytes", write->bytes, write->size);
    if (write->undefined) emit_bytes(json, "undefined", write->undefined, write->size);
    if (write->size == WORD_BYTES) put_value(json, "word", write->word);
}

static void put_change(Json *json, const Event *event) {
    emit_string(json, "kind", event_name(event));
    emit_if_true(json, "setup", event->is_setup);
    switch (event->kind) {
    case EVENT_MAKE: put_making(json, &event->make); break;
    case EVENT_WRITE: put_writing(json, &event->write); break;
    case EVENT_PUT:
        put_block(json, event->put.block);
        put_mapping(json, event->put.mapping);
        break;
    case EVENT_REMOVE:
        put_block(json, event->put.block);
        emit_string(json, "key", event->put.mapping.key);
        break;
    case EVENT_FREE: put_block(json, event->freed); break;
    case EVENT_BIND:
    case EVENT_UNBIND:
    case EVENT_SCOPE:
        emit_string(json, "name", event->binding.name);
        emit_number(json, "block", event->binding.block.id);
        emit_if_true(json, "global", event->binding.is_global);
        break;
    case EVENT_CALL:
    case EVENT_RETURN: emit_string(json, "function", event->function); break;
    case EVENT_PUSH:
    case EVENT_LABEL: emit_string(json, "text", event->note.text); break;
    case EVENT_OUTPUT:
        emit_number(json, "descriptor", (uint64_t)event->output.descriptor);
        emit_chars(json, "text", event->output.bytes, event->output.size);
        emit_bytes(json, "bytes", event->output.bytes, event->output.size);
        break;
    default: break;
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
    emit_begin(json, key, "[");
    for (const Entry *entry = node->first; entry; entry = entry->next) {
        after += entry->premise != NULL;
        if (entry->premise || list_for(entry->event) != list) continue;
        emit_begin(json, NULL, "{");
        if (list == CHANGES) {
            put_change(json, entry->event);
        } else if (list == CONDITIONS) {
            emit_string(json, "text", entry->event->note.text);
        } else {
            emit_number(json, "nodes", entry->event->omission.nodes);
            emit_number(json, "turns", entry->event->omission.turns);
        }
        emit_number(json, "after", after);
        emit_number(json, "at", entry->time);
        emit_end(json, "}");
    }
    emit_end(json, "]");
}

static void put_failure(Json *json, const Ending *ending) {
    if (ending->outcome != PMC_STUCK && ending->outcome != PMC_BUDGET) return;
    emit_begin(json, "failure", "{");
    emit_string(json, "outcome", pmc_outcome_name(ending->outcome));
    emit_string(json, "message", ending->message);
    emit_string(json, "premise", ending->premise);
    emit_end(json, "}");
}

typedef struct {
    Json *json;
    const Derivation *derivation;
} Walk;

static void begin_node(void *context, const Inference *node) {
    Json *json = ((Walk *)context)->json;
    const Derivation *derivation = ((Walk *)context)->derivation;
    emit_begin(json, node->parent ? NULL : "root", "\n{");
    emit_string(json, "rule", node->rule->id);
    emit_number(json, "term", node->term->id);
    emit_string(json, "text", node->term->text);
    put_span(json, derivation, node->term->extent);
    if (node->role == ROLE_CALLBACK) emit_string(json, "role", "callback");
    if (node->role == ROLE_THREAD) emit_string(json, "role", "thread");
    if (node->role == ROLE_THREAD) emit_number(json, "thread", node->thread);
    put_side(json, "in", node->in);
    emit_number(json, "entered", node->entered);
    if (node->concluded) {
        put_side(json, "out", node->out);
        emit_number(json, "concluded", node->concluded);
    } else {
        emit_literal(json, "out", "null");
        emit_boolean(json, "unfinished", true);
    }
    if (node == derivation->ended_in) put_failure(json, &derivation->finish.ending);
    put_notes(json, "conditions", node, CONDITIONS);
    put_notes(json, "changes", node, CHANGES);
    if (derivation->is_filtered) put_notes(json, "omitted", node, OMISSIONS);
    emit_begin(json, "premises", "[");
}

static void end_node(void *context, const Inference *node) {
    (void)node;
    emit_end(((Walk *)context)->json, "]}");
}

static void put_heading(Json *json, const Derivation *derivation) {
    const Start *start = &derivation->start;
    const Finish *finish = &derivation->finish;
    const Language *language = start->program->language;
    emit_number(json, "version", JSON_VERSION);
    emit_string(json, "language", language->name);
    emit_boolean(json, "strict", start->is_strict);
    if (language->dialects) emit_string(json, "dialect", language->dialects[start->dialect]);
    emit_boolean(json, "snippet", start->is_snippet);
    emit_if_true(json, "typing", start->is_typing);
    emit_boolean(json, "filtered", derivation->is_filtered);
    emit_begin(json, "result", "{");
    emit_string(json, "outcome",
                finish->is_replaced ? "exec" : pmc_outcome_name(finish->ending.outcome));
    emit_number(json, "status", (uint64_t)finish->ending.status);
    emit_string(json, "message", finish->ending.message);
    emit_string(json, "exception", finish->ending.exception);
    emit_string(json, "answer", finish->answer);
    emit_end(json, "}");
    emit_begin(json, "files", "[");
    for (uint32_t i = 0; i < start->file_count; i++) {
        emit_begin(json, NULL, "\n{");
        emit_string(json, "path", start->files[i].path);
        emit_chars(json, "text", start->files[i].text, start->files[i].length);
        emit_end(json, "}");
    }
    emit_end(json, "]");
}

static void put_type(Json *json, const BlockType *type) {
    static const char *const KINDS[] = {"integer", "character", "boolean",
                                        "pointer", "array",     "record"};
    emit_begin(json, NULL, "\n{");
    emit_string(json, "kind", KINDS[type->kind]);
    emit_string(json, "name", type->name);
    emit_number(json, "size", type->size);
    if (type->element) emit_number(json, "element", type->element->id);
    if (type->members) emit_begin(json, "members", "[");
    for (uint64_t i = 0; type->members && i < type->count; i++) {
        emit_begin(json, NULL, "{");
        emit_string(json, "name", type->members[i].name);
        emit_number(json, "offset", type->members[i].offset);
        emit_number(json, "type", type->members[i].type->id);
        emit_end(json, "}");
    }
    emit_end(json, type->members ? "]}" : "}");
}

void json_put_program(Json *json, const Derivation *derivation) {
    put_heading(json, derivation);
    if (derivation->finish.type_count) {
        emit_begin(json, "types", "[");
        for (uint32_t i = 0; i < derivation->finish.type_count; i++)
            put_type(json, derivation->finish.types[i]);
        emit_end(json, "]");
    }
    emit_begin(json, "terms", "[");
    for (uint32_t i = 0; i < derivation->finish.term_count; i++)
        put_term(json, derivation, derivation->finish.terms[i]);
    emit_end(json, "]");
}

void json_write(const Derivation *derivation, Outlet *outlet) {
    Arena arena = {0};
    Json json = {outlet, text_new(&arena), false};
    emit_begin(&json, NULL, "{");
    json_put_program(&json, derivation);
    derivation_walk(derivation, (Visitor){&(Walk){&json, derivation}, begin_node, end_node});
    emit_end(&json, "}\n");
    arena_free(&arena);
}
