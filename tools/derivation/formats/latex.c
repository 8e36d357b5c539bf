/* The figures of a layout as nested TeX boxes. The macros are ours, since the packages for proofs
 * are not part of a basic TeX installation. */
#include "tools/derivation/formats/latex.h"

#include "tools/derivation/formats/column.h"
#include "tools/derivation/formats/layout.h"

enum { TALLEST_PART = 24 };

static const char PREAMBLE[] =
    "\\documentclass{article}\n"
    "\\usepackage[paperwidth=224mm,paperheight=126mm,margin=7mm]{geometry}\n"
    "\\usepackage[utf8]{inputenc}\n"
    "\\usepackage{graphicx,color}\n"
    "\\pagestyle{empty}\n"
    "\\begin{document}\n";

/* With \providecommand, a document may hold several fragments, and may define its own look. */
static const char MACROS[] =
    "\\providecommand\\pmccolor[2]{\\ifdefined\\textcolor\\textcolor[rgb]{#1}{#2}\\else#2\\fi}\n"
    "\\providecommand\\pmcflag{\\pmccolor{.7,0,.5}}\n"
    "\\providecommand\\pmcchange{\\pmccolor{0,.35,.55}}\n"
    "\\providecommand\\pmcoutput{\\pmccolor{0,.45,0}}\n"
    "\\providecommand\\pmcfailure{\\pmccolor{.8,0,0}}\n"
    "\\providecommand\\pmcfaint{\\pmccolor{.4,.4,.4}}\n"
    "\\providecommand\\pmcpart[2]{$\\mathcal{#1}_{#2}$}\n"
    "\\providecommand\\pmcgap[1]{\\hskip#1\\fontdimen2\\font\\relax}\n"
    "\\providecommand\\pmcrow[1]{\\hfil\\strut#1\\hfil\\cr}\n"
    "\\providecommand\\pmcsolid{\\leaders\\hrule height.4pt\\hfill}\n"
    "\\providecommand\\pmcdashed{\\xleaders\\hbox{\\kern1pt\\vrule width2pt height.4pt\\kern1pt}"
    "\\hfill}\n"
    "% \\pmcinfer{bar}{rule}{rows of premises}{conclusion}\n"
    "\\providecommand\\pmcinfer[4]{\\vbox{\\offinterlineskip\\ialign{##\\cr#3\\noalign{\\kern1pt}%"
    "\n"
    "  #1\\rlap{\\smash{\\lower2.5pt\\hbox{\\normalfont\\sffamily\\footnotesize\\,#2}}}\\cr\n"
    "  \\noalign{\\kern2pt}\\pmcrow{#4}}}}\n"
    "% \\pmctree{heading}{tree}; with graphicx, a tree is shrunk to fit the page.\n"
    "\\providecommand\\pmctree[2]{\\par\\noindent\\begingroup\n"
    "  \\setbox0\\vbox{\\kern4pt\\hbox{\\ttfamily\\frenchspacing#2}}%\n"
    "  \\ifdefined\\resizebox\n"
    "    \\ifdim\\wd0>\\linewidth\\setbox0\\hbox{\\resizebox{\\linewidth}{!}{\\box0}}\\fi\n"
    "    \\ifdim\\ht0>.9\\textheight\\setbox0\\hbox{\\resizebox{!}{.9\\textheight}{\\box0}}\\fi\n"
    "  \\fi\n"
    "  \\vbox{\\hbox{#1}\\hbox to\\linewidth{\\hss\\box0\\hss}}\\endgroup\\par\\bigskip}\n";

static const char COLUMN_MACRO[] =
    "% \\pmcstep{a line of a machine's run}; with graphicx, it is shrunk to fit the page.\n"
    "\\providecommand\\pmcstep[1]{\\par\\noindent\\begingroup\n"
    "  \\setbox0\\hbox{\\ttfamily\\frenchspacing\\strut#1}%\n"
    "  \\ifdefined\\resizebox\n"
    "    \\ifdim\\wd0>\\linewidth\\setbox0\\hbox{\\resizebox{\\linewidth}{!}{\\box0}}\\fi\n"
    "  \\fi\n"
    "  \\box0\\endgroup\\par}\n";

static void write_figure(const Figure *figure, int depth, Outlet *outlet);

static void write_row(const Row *row, int depth, Outlet *outlet) {
    if (row->is_set_apart) outlet_put(outlet, "\\noalign{\\medskip}");
    outlet_printf(outlet, "%%\n%*s\\pmcrow{", depth, "");
    for (uint32_t i = 0; i < row->count; i++) {
        const Item *item = &row->items[i];
        if (item_is_drawn(item))
            write_figure(item->premise, depth, outlet);
        else
            outlet_put(outlet, item_phrase(item).text);
        size_t overhang = item_is_drawn(item) ? item->premise->overhang : 0;
        if (i + 1 < row->count)
            outlet_printf(outlet, "\\pmcgap{%zu}%%\n%*s", overhang + LAYOUT_GAP, depth, "");
    }
    outlet_put(outlet, "}");
}

static void write_figure(const Figure *figure, int depth, Outlet *outlet) {
    outlet_printf(outlet, "\\pmcinfer\\pmc%s{", figure->node->concluded ? "solid" : "dashed");
    outlet_put(outlet, figure->label.text);
    outlet_put(outlet, "}{");
    for (uint32_t i = 0; i < figure->rows.count; i++)
        write_row(&figure->rows.at[i], depth + 2, outlet);
    outlet_printf(outlet, "}%%\n%*s{", depth, "");
    outlet_put(outlet, figure->conclusion.text);
    outlet_put(outlet, "}");
}

static void write_part(const Figure *part, bool is_named, Outlet *outlet) {
    outlet_put(outlet, "\n\\pmctree{");
    if (is_named) layout_write_heading(part, outlet);
    outlet_put(outlet, "}{%\n");
    write_figure(part, 0, outlet);
    outlet_printf(outlet, "\\pmcgap{%zu}}\n", part->overhang);
}

void latex_write(const Derivation *derivation, Style style, size_t width, bool is_fragment,
                 Outlet *outlet) {
    Arena arena = {0};
    style = (Style){MEDIUM_LATEX, .shows_forms = style.shows_forms, .calculus = style.calculus};
    bool is_column = column_suits(derivation);
    Parts parts =
        is_column ? (Parts){0} : layout_derivation(&arena, derivation, style, width, TALLEST_PART);
    outlet_put(outlet, "% A derivation, written by pmc-run.\n");
    if (!is_fragment) outlet_put(outlet, PREAMBLE);
    outlet_put(outlet, MACROS);
    if (is_column) {
        outlet_put(outlet, COLUMN_MACRO);
        column_write(derivation, style, width, "\\pmcstep{", "}\n", outlet);
    }
    if (!is_fragment && parts.count == 1) outlet_put(outlet, "\\Large\n");
    for (uint32_t i = 0; i < parts.count; i++) write_part(parts.at[i], parts.count > 1, outlet);
    if (!is_fragment) outlet_put(outlet, "\n\\end{document}\n");
    arena_free(&arena);
}
