#include "languages/c0/parser/types.h"

enum { LONGEST_NAME = 60, MOST_SUFFIXES = 20 };

static Type scalar(TypeKind kind, uint64_t size) {
    return (Type){kind, .size = size, .room = size, .alignment = size};
}

void c0_init_basic_types(Type types[BASIC_TYPE_COUNT]) {
    for (int kind = 0; kind < BASIC_TYPE_COUNT; kind++)
        types[kind] = scalar((TypeKind)kind, kind == TYPE_NULL ? 8 : 4);
}

Type *c0_derived_type(Arena *arena, TypeKind kind, Type *element) {
    if (element->kind == TYPE_WRONG) return element;
    Type **made = kind == TYPE_POINTER ? &element->pointer : &element->array;
    if (*made) return *made;
    *made = ARENA_NEW(arena, Type);
    **made = scalar(kind, 8);
    (*made)->element = element;
    return *made;
}

static uint64_t aligned(uint64_t offset, uint64_t alignment) {
    return alignment ? (offset + alignment - 1) / alignment * alignment : offset;
}

void c0_lay_out(Type *structure, Declarators fields) {
    uint64_t size = 0, room = 0, alignment = 1, room_alignment = 1;
    for (uint32_t i = 0; i < fields.count; i++) {
        const Type *type = fields.at[i].type;
        size = aligned(size, type->alignment) + type->size;
        if (size > HUGE_SIZE) size = HUGE_SIZE;
        if (type->alignment > alignment) alignment = type->alignment;

        bool is_apart = type_is_kept_apart(type);
        uint64_t step = is_apart ? sizeof(uint64_t) : type->alignment;
        fields.at[i].offset = aligned(room, step);
        room = fields.at[i].offset + (is_apart ? sizeof(uint64_t) : type->room);
        if (step > room_alignment) room_alignment = step;
    }
    structure->fields = fields;
    structure->alignment = alignment;
    structure->size = aligned(size, alignment);
    structure->room = aligned(room, room_alignment);
}

void c0_put_name(Text *text, const Name *name, bool is_whole) {
    bool is_cut = !is_whole && name->length > LONGEST_NAME;
    text_append(text, name->text, is_cut ? LONGEST_NAME : name->length);
    if (is_cut) text_put(text, "…");
}

void c0_put_type(Text *text, const Type *type, bool is_whole) {
    static const char NAMES[][sizeof "struct "] = {
        [TYPE_INT] = "int",   [TYPE_BOOL] = "bool", [TYPE_VOID] = "void",
        [TYPE_NULL] = "NULL", [TYPE_WRONG] = "?",   [TYPE_STRUCT] = "struct ",
    };
    LIST(bool) is_pointer = {0};
    for (; type->element && (is_whole || is_pointer.count < MOST_SUFFIXES); type = type->element)
        LIST_PUSH(text->arena, &is_pointer, type->kind == TYPE_POINTER);
    text_put(text, type->element ? "…" : NAMES[type->kind]);
    if (type->tag) c0_put_name(text, type->tag, is_whole);
    while (is_pointer.count) text_put(text, is_pointer.at[--is_pointer.count] ? "*" : "[]");
}

const char *c0_short_name(Arena *arena, const Name *name) {
    if (name->length <= LONGEST_NAME) return name->text;
    Text text = text_new(arena);
    c0_put_name(&text, name, false);
    return text.chars;
}

const char *c0_type_name(Arena *arena, const Type *type) {
    Text text = text_new(arena);
    c0_put_type(&text, type, false);
    return text.chars;
}
