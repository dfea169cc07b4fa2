/* The points of a grid, or the stations of a file: where they are, and which is nearest. */
#include <string.h>

#include "read/netcdf/frame.h"
#include "read/position.h"

enum { POSITIONS_AT_ONCE = 1 << 16 };

static void take_global_text(const wf_nc_file *file, wf_term_list attributes, char out[WF_NAME_SIZE])
{
    char text[WF_NC_ATTRIBUTE_SIZE];
    if (!out[0] && wf_nc_first_text(&file->global, attributes, text))
        wf_copy(out, WF_NAME_SIZE, text);
}

/* The bounds of a file of one place are that place. */
static double global_coordinate(const wf_nc_file *file, wf_term_list attributes, const char *low,
                                const char *high)
{
    for (const char *const *name = wf_terms(attributes); *name; name++) {
        char text[WF_NC_ATTRIBUTE_SIZE];
        /* A text may end in a hemisphere, which its number alone would lose. */
        const bool plain = !wf_nc_text(&file->global, *name, text) || wf_is_digit(text[strlen(text) - 1]);
        const double stated = plain ? wf_nc_number(&file->global, *name) : NAN;
        if (!isnan(stated))
            return stated;
    }
    const double least = wf_nc_number(&file->global, low);
    return least == wf_nc_number(&file->global, high) ? least : NAN;
}

static void take_global_facts(const wf_nc_file *file, wf_stated_site *site)
{
    take_global_text(file, WF_TERMS_NETCDF_NAME_ATTRIBUTE, site->name);
    take_global_text(file, WF_TERMS_NETCDF_CODE_ATTRIBUTE, site->code);
    site->latitude_deg =
        wf_or(site->latitude_deg, global_coordinate(file, WF_TERMS_NETCDF_LATITUDE_ATTRIBUTE,
                                                    "geospatial_lat_min", "geospatial_lat_max"));
    site->longitude_deg =
        wf_or(site->longitude_deg, global_coordinate(file, WF_TERMS_NETCDF_LONGITUDE_ATTRIBUTE,
                                                     "geospatial_lon_min", "geospatial_lon_max"));
}

wf_status wf_nc_describe_point(const wf_nc_frame *frame, const wf_nc_box *point, wf_stated_site *site,
                               wf_error *error)
{
    *site = WF_NO_STATED_SITE;
    wf_nc_box first = *point;
    first.along[WF_NC_ROW].start = 0;
    WF_TRY(wf_nc_read_number(frame->latitude, &first, &site->latitude_deg, error));
    WF_TRY(wf_nc_read_number(frame->longitude, &first, &site->longitude_deg, error));
    WF_TRY(wf_nc_read_number(frame->elevation, &first, &site->elevation_m, error));
    WF_TRY(wf_nc_read_label(frame->code, &first, site->code, error));
    WF_TRY(wf_nc_read_label(frame->name, &first, site->name, error));
    site->elevation_m *= frame->elevation ? wf_nc_unit_m(frame->elevation) : 1;
    const bool lone = wf_nc_point_count(&frame->whole) == 1;
    if (lone)
        take_global_facts(frame->file, site);
    site->longitude_deg = wf_signed_longitude(site->longitude_deg);
    if (site->name[0] || site->code[0] || frame->whole.along[WF_NC_POINT].dimension == WF_NC_NO_DIMENSION)
        return WF_OK;
    wf_name_by_position(site);
    if (!site->name[0] && !lone)
        wf_format(site->name, sizeof site->name, "point %zu",
                  point->along[WF_NC_POINT].start * frame->whole.along[WF_NC_INNER_POINT].count +
                      point->along[WF_NC_INNER_POINT].start + 1);
    return WF_OK;
}

typedef struct search {
    const wf_nc_frame *frame;
    wf_conversion *conversion;
    wf_nc_slab latitudes, longitudes;
    bool by_longitude; /* as if every point had the wanted latitude */
    double best_km;
    wf_nc_box best;
} search;

static wf_status search_block(search *self, const wf_nc_box *block)
{
    const wf_position at = self->conversion->input->at;
    WF_TRY(wf_check_cancel(self->conversion->input->progress, self->conversion->error));
    WF_TRY(wf_nc_read(self->frame->latitude, block, &self->latitudes, self->conversion->error));
    WF_TRY(wf_nc_read(self->frame->longitude, block, &self->longitudes, self->conversion->error));
    const size_t *north = self->latitudes.steps, *east = self->longitudes.steps;
    for (size_t i = 0; i < block->along[WF_NC_POINT].count; i++)
        for (size_t j = 0; j < block->along[WF_NC_INNER_POINT].count; j++) {
            const double latitude_deg =
                self->latitudes.numbers[i * north[WF_NC_POINT] + j * north[WF_NC_INNER_POINT]];
            const double km =
                wf_distance_km(at, self->by_longitude ? at.latitude_deg : latitude_deg,
                               self->longitudes.numbers[i * east[WF_NC_POINT] + j * east[WF_NC_INNER_POINT]]);
            if (km < self->best_km) {
                self->best_km = km;
                self->best.along[WF_NC_POINT].start = block->along[WF_NC_POINT].start + i;
                self->best.along[WF_NC_INNER_POINT].start = block->along[WF_NC_INNER_POINT].start + j;
            }
        }
    return WF_OK;
}

static wf_status search_box(search *self, wf_nc_box box)
{
    wf_nc_range *outer = &box.along[WF_NC_POINT];
    const size_t end = outer->start + outer->count;
    const size_t step = wf_max_size(POSITIONS_AT_ONCE / box.along[WF_NC_INNER_POINT].count, 1);
    box.along[WF_NC_ROW].count = box.along[WF_NC_INNER_ROW].count = 1;
    self->best_km = INFINITY;
    for (; outer->start < end; outer->start += step) {
        outer->count = wf_min_size(step, end - outer->start);
        WF_TRY(search_block(self, &box));
    }
    return WF_OK;
}

/* On a regular grid one meridian is nearest at every latitude, which spares a look at each point. */
static wf_status search_all(search *self)
{
    const wf_nc_frame *frame = self->frame;
    wf_nc_box box = frame->whole;
    if (frame->latitude->rank == 1 && frame->longitude->rank == 1 &&
        wf_nc_axis_of(frame, frame->latitude->dimensions[0].id) == WF_NC_POINT &&
        wf_nc_axis_of(frame, frame->longitude->dimensions[0].id) == WF_NC_INNER_POINT) {
        box.along[WF_NC_POINT].count = 1;
        self->by_longitude = true;
        WF_TRY(search_box(self, box));
        self->by_longitude = false;
        box.along[WF_NC_POINT] = frame->whole.along[WF_NC_POINT];
        box.along[WF_NC_INNER_POINT] = self->best.along[WF_NC_INNER_POINT];
    }
    return search_box(self, box);
}

/* No place within a grid is further from its nearest point than half the diagonal of a cell. */
static wf_status note_if_outside(const search *self)
{
    const double leeway = 1.05; /* for cells that are not quite rectangles */
    const wf_nc_frame *frame = self->frame;
    wf_stated_site nearest, next;
    double diagonal_km = 0;
    WF_TRY(wf_nc_describe_point(frame, &self->best, &nearest, self->conversion->error));
    const wf_position centre = {.latitude_deg = nearest.latitude_deg, .longitude_deg = nearest.longitude_deg};
    for (wf_nc_axis axis = WF_NC_POINT; axis < WF_NC_AXES; axis++) {
        wf_nc_box neighbour = self->best;
        size_t *index = &neighbour.along[axis].start;
        if (frame->whole.along[axis].count < 2)
            continue;
        *index = *index > 0 ? *index - 1 : 1;
        WF_TRY(wf_nc_describe_point(frame, &neighbour, &next, self->conversion->error));
        diagonal_km = hypot(diagonal_km, wf_distance_km(centre, next.latitude_deg, next.longitude_deg));
    }
    if (self->best_km > leeway * diagonal_km / 2)
        wf_notes_add(
            &self->conversion->notes, "--at lies outside the grid",
            "--at lies outside the file's grid, %.0f km from its nearest point, %s. The latitude comes "
            "first, and south and west are negative.",
            self->best_km, nearest.name);
    return WF_OK;
}

wf_status wf_nc_find_nearest(const wf_nc_frame *frame, wf_nc_box *box, wf_conversion *conversion)
{
    if (!frame->latitude || !frame->longitude || wf_nc_point_count(box) == 1)
        return WF_OK;
    search self = {.frame = frame, .conversion = conversion, .best = frame->whole};
    self.best.along[WF_NC_POINT].count = self.best.along[WF_NC_INNER_POINT].count = 1;
    const wf_status status = search_all(&self);
    wf_nc_slab_free(&self.latitudes);
    wf_nc_slab_free(&self.longitudes);
    if (status != WF_OK || isinf(self.best_km))
        return status;
    *box = self.best;
    return frame->whole.along[WF_NC_INNER_POINT].dimension == WF_NC_NO_DIMENSION ? WF_OK
                                                                                 : note_if_outside(&self);
}
