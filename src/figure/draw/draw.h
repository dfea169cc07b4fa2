/* Each kind of chart, drawn into a scene. Each function returns the bottom of what it drew, or sets the
 * scene's `cramped`. */
#ifndef WF_FIGURE_DRAW_DRAW_H
#define WF_FIGURE_DRAW_DRAW_H

#include "chart/page.h"
#include "figure/lettering.h"

/* An area whose bottom may be NAN, for the chart to take the height that suits it. */
typedef wf_area wf_room;

double wf_figure_of_plot(wf_scene *scene, const wf_plot *plot, wf_room room);
double wf_figure_of_panels(wf_scene *scene, const wf_plot *plots, size_t count, wf_room room);
double wf_figure_of_rose(wf_scene *scene, const wf_petals *petals, wf_room room);
double wf_figure_of_heat(wf_scene *scene, const wf_heat *heat, wf_room room);
double wf_figure_of_strips(wf_scene *scene, const wf_table *table, wf_room room);

/* A table must have strips. */
static inline double wf_draw_chart(wf_scene *scene, const wf_block *block, wf_room room)
{
    switch (block->kind) {
    case WF_BLOCK_PLOT:
        return wf_figure_of_plot(scene, block->plots, room);
    case WF_BLOCK_PANELS:
        return wf_figure_of_panels(scene, block->plots, block->plot_count, room);
    case WF_BLOCK_ROSE:
        return wf_figure_of_rose(scene, block->petals, room);
    case WF_BLOCK_HEAT:
        return wf_figure_of_heat(scene, &block->heat, room);
    default:
        return wf_figure_of_strips(scene, &block->table, room);
    }
}

static inline double wf_give_up_drawing(wf_scene *scene, wf_room room)
{
    scene->cramped = true;
    return room.top;
}

#endif
