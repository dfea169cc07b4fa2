/* Lengths here are in cell widths; a cell is two of them tall. */
#include "chart/draw/canvas.h"
#include "chart/draw/draw.h"
#include "chart/ticks.h"

enum { NO_LAYER = WF_PETAL_LAYERS };

typedef struct disc {
    const wf_petals *petals;
    double centre_x, centre_y, radius;
    double longest; /* the length that reaches the rim */
} disc;

static size_t layer_at(const disc *rose, double x, double y)
{
    const wf_petals *petals = rose->petals;
    const double east = x - rose->centre_x, north = rose->centre_y - y, distance = hypot(east, north);
    if (distance > rose->radius)
        return NO_LAYER;
    const double turn = fmod(atan2(east, north) / (2 * M_PI) + 1, 1) * (double)petals->sector_count + 0.5;
    /* A large rose has room for a gap between its petals. */
    const double to_edge =
        (0.5 - fabs(turn - floor(turn) - 0.5)) * 2 * M_PI / (double)petals->sector_count * distance;
    if (rose->radius > 13 && distance > 3 && to_edge < 0.22)
        return NO_LAYER;
    double reach = 0;
    for (size_t layer = 0; layer < petals->layer_count; layer++) {
        reach += petals->length[(size_t)turn % petals->sector_count][layer];
        if (distance / rose->radius * rose->longest < reach)
            return layer;
    }
    return NO_LAYER;
}

/* Without colour, the layers differ by how many of their dots are set. */
static bool is_inked(size_t layer, int x, int y)
{
    static const uint8_t order[2][2] = {{0, 2}, {3, 1}};
    return order[y % 2][x % 2] <= layer;
}

/* A cell has one colour: that of the layer with most of its dots. Outside braille it also has one shade. */
static void draw_cell(wf_canvas *canvas, const disc *rose, int column, int row)
{
    const wf_grid *grid = canvas->grid;
    const bool dotted = grid->look == WF_LOOK_BRAILLE,
               solid = grid->coloured || rose->petals->layer_count == 1;
    size_t layers[8], best = 0;
    int votes[WF_PETAL_LAYERS + 1] = {0};
    for (int dot = 0; dot < 8; dot++) {
        const int down = dot / 2;
        layers[dot] = layer_at(rose, column + 0.25 + 0.5 * (dot % 2), 2 * row + 0.25 + 0.5 * down);
        votes[layers[dot]]++;
    }
    for (size_t layer = 1; layer < WF_PETAL_LAYERS; layer++)
        if (votes[layer] >= votes[best])
            best = layer;
    if (votes[NO_LAYER] > (dotted ? 7 : wf_is_ascii(grid) ? 5 : !solid ? 4 : 6))
        return;
    const wf_ink ink = wf_layer_ink(rose->petals, best);
    wf_canvas_cell *cell = wf_canvas_cell_at(canvas, column * canvas->across, row * canvas->down);
    *cell = (wf_canvas_cell){.ink = ink};
    if (wf_is_ascii(grid) || (!dotted && !solid))
        cell->mark = wf_shade_rune(grid, rose->petals->layer_count == 1 ? 3 : best + 1);
    for (int dot = 0; dot < 8; dot++)
        if (layers[dot] != NO_LAYER && (solid || is_inked(layers[dot], dot % 2, dot / 2)))
            wf_canvas_dot(canvas, (column + 0.5 * (dot % 2)) * canvas->across,
                          (row + 0.125 * (dot - dot % 2)) * canvas->down, ink);
}

static void draw_ring(wf_canvas *canvas, const disc *rose, double length)
{
    const double radius = length / rose->longest * rose->radius;
    const int dots = 4 * (int)ceil(radius * (canvas->down == 4 ? 0.9 : canvas->down == 1 ? 1.2 : 0.5));
    for (int i = 0; i < dots; i++) {
        const double x = (rose->centre_x + radius * sin(2 * M_PI * i / dots)) * canvas->across;
        const double y = (rose->centre_y + radius * cos(2 * M_PI * i / dots)) / 2 * canvas->down;
        wf_canvas_cell *cell = wf_canvas_cell_at(canvas, x, y);
        /* In ASCII, marks at two heights in a cell round the ring off. */
        const wf_rune mark = canvas->down == 2 ? U'·' : y - floor(y) < 0.45 ? '\'' : '.';
        if (cell && canvas->down < 4)
            *cell = (wf_canvas_cell){.ink = WF_INK_FRAME, .mark = mark};
        else
            wf_canvas_dot(canvas, x, y, WF_INK_FRAME);
    }
}

static void label_ring(wf_grid *grid, wf_rect rect, const disc *rose, double length, double ring)
{
    char label[WF_LABEL_SIZE];
    wf_tick_label(length, ring, label);
    const double away = length / rose->longest * rose->radius * M_SQRT1_2;
    const int x = (int)(rose->centre_x + away), y = (int)((rose->centre_y + away) / 2);
    /* The labels of two rings must not run together into one number. */
    bool crowded = false;
    for (int column = x - 1; column <= x; column++) {
        const wf_spot *spot = wf_spot_at(grid, rect.x + column, rect.y + y);
        crowded = crowded || (spot && spot->pen.ink == WF_INK_FAINT);
    }
    if (!crowded && layer_at(rose, x + 1, 2 * y + 1) == NO_LAYER)
        wf_grid_text(grid, rect.x + x, rect.y + y, label, WF_INK_FAINT);
}

/* The length, rounded up at its second digit. */
static double rim_for(double longest)
{
    const double unit = pow(10, floor(log10(longest)) - 1);
    return ceil(longest / unit) * unit;
}

/* The ends of another selection's petals, over the filled ones. */
static void draw_outline(wf_canvas *canvas, const disc *rose)
{
    const wf_petals *petals = rose->petals;
    const wf_grid *grid = canvas->grid;
    const double sector_turn = 2 * M_PI / (double)petals->sector_count;
    for (size_t s = 0; s < petals->sector_count; s++) {
        const double radius = petals->outline[s] / rose->longest * rose->radius;
        const int side_dots = canvas->down == 4 ? (int)(radius * sector_turn * 2) : 0;
        /* Outlines of the shortest petals would only blot the middle. */
        for (int i = -side_dots; radius > 1.5 && i <= side_dots; i++) {
            const double turn = sector_turn * ((double)s + 0.45 * i / fmax(side_dots, 1));
            const double x = (rose->centre_x + radius * sin(turn)) * canvas->across;
            const double y = (rose->centre_y - radius * cos(turn)) / 2 * canvas->down;
            wf_canvas_cell *cell = wf_canvas_cell_at(canvas, x, y);
            if (cell && (cell->ink == WF_INK_FRAME || (grid->coloured && cell->ink != WF_INK_PINNED)))
                *cell = (wf_canvas_cell){0};
            if (cell && (canvas->down < 4 || (i == 0 && !grid->coloured)))
                *cell = (wf_canvas_cell){.ink = WF_INK_PINNED, .mark = wf_mark_rune(grid, WF_INK_PINNED)};
            else
                wf_canvas_dot(canvas, x, y, WF_INK_PINNED);
        }
    }
}

/* Returns the distance between its rings. */
static double draw_disc(wf_grid *grid, wf_rect rect, const wf_petals *petals)
{
    const int middle_x = rect.width / 2, middle_y = rect.height / 2;
    disc rose = {.petals = petals,
                 .centre_x = middle_x + 0.5,
                 .centre_y = rect.height,
                 .longest = wf_longest_petal(petals)};
    rose.radius = fmin(rect.height - (rect.height > 14 ? 2 : 1), middle_x - 1);
    /* In ASCII, rings that are close together read as scattered marks. */
    const double most_rings = wf_is_ascii(grid) ? (rect.height > 14 ? 2.9 : 1) : rect.height > 14 ? 5 : 3;
    const double ring = most_rings > 1 ? wf_round_step(rose.longest / most_rings) : rim_for(rose.longest);
    /* The rim is a ring where that costs little size. */
    if (ceil(rose.longest / ring) * ring < 1.25 * rose.longest)
        rose.longest = ceil(rose.longest / ring) * ring;
    wf_canvas canvas;
    if (rose.radius < 2 || !wf_canvas_open(&canvas, grid, rect))
        return ring;
    const int rings = (int)(rose.longest / ring + 1e-9);
    for (int i = 1; i <= rings; i++)
        draw_ring(&canvas, &rose, i * ring);
    for (int row = 0; row < rect.height; row++)
        for (int column = 0; column < rect.width; column++)
            draw_cell(&canvas, &rose, column, row);
    if (*petals->outline_name)
        draw_outline(&canvas, &rose);
    wf_canvas_close(&canvas);
    for (int i = 1; rect.height > 14 && i <= rings; i++)
        label_ring(grid, rect, &rose, i * ring, ring);
    const int reach_x = (int)rose.radius + 1, reach_y = wf_min((int)rose.radius / 2 + 1, middle_y);
    wf_grid_text(grid, rect.x + middle_x, rect.y + middle_y - reach_y, "N", WF_INK_STRONG);
    wf_grid_text(grid, rect.x + middle_x, rect.y + rect.height - 1 - middle_y + reach_y, "S", WF_INK_STRONG);
    wf_grid_text(grid, rect.x + middle_x - reach_x, rect.y + middle_y, "W", WF_INK_STRONG);
    wf_grid_text(grid, rect.x + middle_x + reach_x, rect.y + middle_y, "E", WF_INK_STRONG);
    return ring;
}

static wf_rune swatch(const wf_grid *grid, size_t layer)
{
    static const wf_rune dithered[] = U"⠅⢕⢝⣿";
    if (grid->look == WF_LOOK_BRAILLE)
        return dithered[grid->coloured ? WF_PETAL_LAYERS - 1 : layer];
    return wf_shade_rune(grid, grid->coloured && !wf_is_ascii(grid) ? WF_RAMP_STEPS - 1 : layer + 1);
}

static void draw_side(wf_grid *grid, wf_rect rect, const wf_petals *petals, double ring)
{
    int lines = 0;
    while (lines < WF_ROSE_LINES && petals->lines[lines][0])
        lines++;
    const int layers = petals->layer_count > 1 ? (int)petals->layer_count : 0;
    const int keys = layers + 1 + (*petals->outline_name ? 2 : 0);
    lines = wf_clamp(rect.height - keys, 0, lines);
    const int spaced = rect.height > lines + keys;
    int y = rect.y + wf_max(0, (rect.height - lines - keys - spaced) / 2);
    for (int i = 0; i < lines; i++)
        wf_grid_text(grid, rect.x, y++, petals->lines[i], WF_INK_PLAIN);
    y += spaced;
    for (size_t layer = (size_t)layers; layer-- > 0; y++) {
        wf_grid_put(grid, rect.x, y, swatch(grid, layer), (wf_pen){.ink = wf_layer_ink(petals, layer)});
        wf_grid_text(grid, rect.x + 2, y, petals->layer_names[layer], WF_INK_PLAIN);
    }
    if (*petals->outline_name) {
        const bool dotted = grid->look == WF_LOOK_BRAILLE && grid->coloured;
        wf_grid_put(grid, rect.x, y, wf_is_ascii(grid) ? '#' : swatch(grid, WF_PETAL_LAYERS - 1),
                    (wf_pen){.ink = wf_layer_ink(petals, 0)});
        wf_grid_text(grid, rect.x + 2, y++, petals->layer_names[0], WF_INK_PLAIN);
        wf_grid_put(grid, rect.x, y, dotted ? U'⠒' : wf_mark_rune(grid, WF_INK_PINNED),
                    (wf_pen){.ink = WF_INK_PINNED});
        wf_grid_text(grid, rect.x + 2, y++, petals->outline_name, WF_INK_PLAIN);
    }
    char rings[2 * WF_LABEL_SIZE];
    wf_format(rings, sizeof rings, ring < wf_longest_petal(petals) ? "rings %g%s" : "rim %g%s", ring,
              petals->unit);
    wf_grid_text(grid, rect.x, y, rings, WF_INK_FAINT);
}

void wf_draw_rose(wf_grid *grid, wf_rect rect, const wf_petals *petals)
{
    int side = wf_max(9 + wf_width_on(grid, petals->unit), 2 + wf_width_on(grid, petals->outline_name));
    for (size_t i = 0; i < WF_ROSE_LINES; i++)
        side = wf_max(side, wf_width_on(grid, petals->lines[i]));
    for (size_t layer = 0; layer < petals->layer_count; layer++)
        side = wf_max(side, 2 + wf_width_on(grid, petals->layer_names[layer]));
    const int width = (wf_min(2 * rect.height + 1, rect.width - side - 1) - 1) | 1;
    const int spare = rect.width - width - side, gap = wf_clamp(spare / 2, 1, 4);
    const int x = rect.x + (spare - gap) / 2;
    const double ring =
        draw_disc(grid, (wf_rect){.x = x, .y = rect.y, .width = width, .height = rect.height}, petals);
    draw_side(grid, (wf_rect){.x = x + width + gap, .y = rect.y, .width = side, .height = rect.height},
              petals, ring);
}
