/* The roses, and the parts of the tables of sectors, that several views share. */
#ifndef WF_VIEW_ROSE_PETALS_H
#define WF_VIEW_ROSE_PETALS_H

#include "analysis/results/site/rose.h"
#include "view/parts.h"

/* Whether a pinned selection has a rose to draw over this one. The petals then have no layers. */
bool wf_compares_roses(const wf_request *request);

/* Petals of the share of time, in layers by speed. It has a title of its own, unless `placing` gives one. */
void wf_add_frequency_rose(const wf_request *request, const wf_rose *rose, wf_page *page, wf_placing placing);

/* A whole view: a rose with one figure of each sector, and the brief table. */
wf_status wf_build_plain_rose(const wf_request *request, wf_page *page, wf_error *reason, const char *title,
                              const char *unit, double (*length)(const wf_sector *sector));

/* Beside a rose on the screen; reports have the full table instead. */
void wf_add_brief_sectors(const wf_request *request, const wf_rose *rose, wf_page *page);
void wf_add_rose_notes(const wf_request *request, const wf_rose *rose, wf_page *page);

wf_row wf_row_of_sector(wf_page *page, const wf_rose *rose, size_t sector);
void wf_put_direction(wf_table *table, wf_page *page, const wf_sector *sector);
void wf_put_sector_shares(wf_table *table, const wf_sector *sector);

#endif
