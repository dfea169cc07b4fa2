/* A few weighted speeds that stand in for very many, in any sum of a smooth function of the speed. */
#ifndef WF_CORE_FIT_NODES_H
#define WF_CORE_FIT_NODES_H

#include "core/series/sensor.h"

typedef struct wf_node {
    double speed_ms, log_speed, count;
} wf_node;

/* In ascending order. */
typedef struct wf_nodes {
    size_t size;
    const wf_node *items;
    double width; /* of the cells in ln v; 0 if the nodes are the speeds themselves */
} wf_nodes;

/* NOLINTBEGIN(bugprone-macro-parentheses): a name that is declared cannot stand in parentheses. */
#define WF_EACH_NODE(nodes, node)                                                                            \
    for (const wf_node *node = (nodes).items; (node) < (nodes).items + (nodes).size; (node)++)
/* NOLINTEND(bugprone-macro-parentheses) */

/* The width that serves a Weibull of this shape, or another function as steep. */
static inline double wf_node_width_for(double shape)
{
    return fmin(0.4 / shape, 0.16);
}

/* Makes the nodes of `size` ascending speeds, and returns their number, which is at most the first's. */
size_t wf_most_nodes(const double *speed_ms, size_t size, double width);
size_t wf_make_nodes(const double *speed_ms, const double *count, size_t size, double width, wf_node *out);

#endif
