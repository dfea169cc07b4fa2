/* Makes a column of each variable that runs along the rows, and one for each of its levels. */
#include "read/netcdf/clock.h"
#include "read/netcdf/frame.h"
#include "read/text/cell.h"

/* More than any lidar's range gates that a turbine could reach, or any model's levels. */
enum { MAX_LEVELS = 256 };

/* A dimension of a variable that is none of the frame's. */
typedef struct level_dimension {
    size_t place, length;
    bool reversed;
    double height_factor;
    double values[MAX_LEVELS]; /* of its coordinate; NAN if there is none */
    char name[NC_MAX_NAME + 1];
} level_dimension;

typedef struct lister {
    const wf_nc_frame *frame;
    wf_nc_columns *columns;
    wf_conversion *conversion;
    size_t level_count;
    level_dimension levels[WF_NC_MAX_RANK];
} lister;

static bool is_of_frame(const wf_nc_frame *frame, const wf_nc_variable *variable)
{
    char bounds[WF_NC_ATTRIBUTE_SIZE];
    return variable == frame->latitude || variable == frame->longitude || variable == frame->elevation ||
           variable == frame->code || variable == frame->name || variable == frame->row_owners ||
           variable == frame->row_counts || wf_counts_time(variable->units) ||
           (frame->time && wf_nc_text(frame->time, "bounds", bounds) && strcmp(bounds, variable->name) == 0);
}

static double count_levels(const wf_nc_frame *frame, const wf_nc_variable *variable)
{
    double count = 1;
    for (size_t i = 0; i < variable->rank; i++)
        if (wf_nc_axis_of(frame, variable->dimensions[i].id) == WF_NC_AXES)
            count *= (double)variable->dimensions[i].length;
    return count;
}

static bool fits(const wf_nc_frame *frame, const wf_nc_variable *variable)
{
    const double levels = count_levels(frame, variable);
    /* A series with no place of its own, such as a text of the time, goes with every point. */
    const bool shared = frame->row_counts || frame->row_owners || (variable->rank == 1 && levels == 1);
    for (wf_nc_axis axis = 0; axis < WF_NC_AXES; axis++) {
        const wf_nc_range *range = &frame->whole.along[axis];
        const bool needed =
            axis < WF_NC_POINT ? range->dimension != WF_NC_NO_DIMENSION : range->count > 1 && !shared;
        if (needed && !wf_nc_has(variable, range->dimension))
            return false;
    }
    return levels >= 1 && levels <= (wf_nc_is_text(variable) ? 1 : MAX_LEVELS) &&
           !wf_nc_is_map_axis(variable);
}

/* Whether the variable differs along the dimension and perhaps in time, and in no other way. */
static bool runs_only_along(const wf_nc_frame *frame, const wf_nc_variable *variable, int dimension)
{
    for (size_t i = 0; i < variable->rank; i++)
        if (variable->dimensions[i].id != dimension && variable->dimensions[i].length != 1 &&
            wf_nc_axis_of(frame, variable->dimensions[i].id) >= WF_NC_POINT)
            return false;
    return wf_nc_has(variable, dimension) && !wf_nc_is_text(variable);
}

/* A height along the dimension, else the variable that has its name. A series of heights counts only if it
 * is marked as the vertical, because that of a cloud or a wave is none. */
static const wf_nc_variable *find_level_coordinate(const wf_nc_frame *frame, int dimension, const char *name)
{
    const wf_nc_variable *found = NULL;
    char mark[WF_NC_ATTRIBUTE_SIZE];
    for (const wf_nc_variable *each = frame->file->variables;
         each < frame->file->variables + frame->file->count; each++) {
        if (!runs_only_along(frame, each, dimension))
            continue;
        const bool named = strcmp(each->name, name) == 0;
        const bool vertical =
            each->rank == 1 || wf_nc_text(each, "positive", mark) || wf_nc_text(each, "axis", mark);
        const bool is_height = vertical && !isnan(wf_nc_height_factor(each));
        if (!found ? named || is_height : is_height && (named || isnan(wf_nc_height_factor(found))))
            found = each;
    }
    return found;
}

static wf_status add_level_dimension(lister *self, const wf_nc_variable *variable, size_t place,
                                     const char *name)
{
    level_dimension *level = &self->levels[self->level_count++];
    const wf_nc_dimension dimension = variable->dimensions[place];
    const wf_nc_variable *coordinate = find_level_coordinate(self->frame, dimension.id, name);
    *level = (level_dimension){.place = place,
                               .length = dimension.length,
                               .height_factor = coordinate ? wf_nc_height_factor(coordinate) : NAN};
    wf_copy(level->name, sizeof level->name, name);
    /* The coordinate does not vary by point, so that axis of the box is free to pick the level. */
    wf_nc_box box = self->frame->whole;
    for (size_t i = 0; i < level->length; i++) {
        box.along[WF_NC_INNER_POINT] = (wf_nc_range){.dimension = dimension.id, .start = i, .count = 1};
        WF_TRY(wf_nc_read_number(coordinate, &box, &level->values[i], self->conversion->error));
    }
    /* Of equal columns the first is read, which should be the one nearest to the ground. */
    level->reversed =
        coordinate && wf_nc_is_pressure(coordinate) && level->values[0] < level->values[level->length - 1];
    if (isnan(level->height_factor) && wf_nc_is_speed(variable) &&
        (level->length > 1 || (coordinate && wf_nc_is_pressure(coordinate))))
        wf_notes_add(
            &self->conversion->notes, "levels are not heights",
            "The dimension '%s' of '%s' gives no height above the ground. Each of its levels is a column, "
            "with the level in brackets; --height gives the height of the one in use.",
            name, variable->name);
    return WF_OK;
}

static bool is_one_for_each_point(const wf_nc_frame *frame, const wf_nc_variable *variable)
{
    for (size_t i = 0; i < variable->rank; i++) {
        const wf_nc_axis axis = wf_nc_axis_of(frame, variable->dimensions[i].id);
        if (axis != WF_NC_POINT && axis != WF_NC_INNER_POINT)
            return false;
    }
    return true;
}

/* The height that the variable names among its coordinates. A speed that names none takes one that is
 * simply called so. */
static const wf_nc_variable *find_own_height(const wf_nc_frame *frame, const wf_nc_variable *variable)
{
    char listed[WF_NC_ATTRIBUTE_SIZE];
    const bool lists = wf_nc_text(variable, "coordinates", listed);
    for (const wf_nc_variable *each = frame->file->variables;
         each < frame->file->variables + frame->file->count; each++)
        if ((lists ? wf_cell_in(wf_cell_of(each->name), listed, ' ')
                   : wf_nc_is_speed(variable) &&
                         wf_is_term(wf_cell_of(each->name), WF_TERMS_NETCDF_SPEED_HEIGHT)) &&
            is_one_for_each_point(frame, each) && !isnan(wf_nc_height_factor(each)))
            return each;
    return NULL;
}

static double attributed_height_m(const wf_nc_variable *variable)
{
    for (const char *const *attribute = wf_terms(WF_TERMS_NETCDF_HEIGHT_ATTRIBUTE); *attribute; attribute++) {
        char text[WF_NC_ATTRIBUTE_SIZE];
        const double height = wf_nc_number(variable, *attribute);
        wf_nc_text(variable, *attribute, text);
        const char *unit = text + strspn(text, "0123456789. ");
        if (height > 0 && (!*unit || *unit == 'm'))
            return height;
    }
    return NAN;
}

static void set_level(wf_nc_column *column, const level_dimension *level, size_t ordinal)
{
    const size_t index = level->reversed ? level->length - 1 - ordinal : ordinal;
    const double height_m = level->values[index] * level->height_factor;
    char text[WF_NUMBER_TEXT_SIZE];
    column->indices[level->place] = index;
    if (height_m > 0) {
        column->height_m = height_m;
        column->height = NULL;
    }
    if (level->length == 1)
        return;
    wf_short_number(height_m > 0 ? height_m : wf_or(level->values[index], (double)index + 1), WF_FLOAT_DIGITS,
                    text);
    wf_append(column->name, sizeof column->name, height_m > 0 ? "_%sm" : " [%s]", text);
}

static wf_status add_column(lister *self, const wf_nc_column *column)
{
    wf_nc_columns *columns = self->columns;
    if (columns->count + 1 == WF_MAX_COLUMNS)
        return wf_fail(self->conversion->error, WF_ERR_LIMIT,
                       "the variables and their levels are past the limit of %d columns", WF_MAX_COLUMNS);
    wf_nc_column *items = wf_grown(columns->items, &columns->capacity, columns->count + 1, sizeof *items);
    if (!items)
        return wf_out_of_memory(self->conversion->error);
    columns->items = items;
    items[columns->count++] = *column;
    return WF_OK;
}

static wf_status add_variable(lister *self, const wf_nc_variable *variable)
{
    wf_nc_column first = {
        .variable = variable, .merged = variable->rank, .height_m = attributed_height_m(variable)};
    first.height = isnan(first.height_m) ? find_own_height(self->frame, variable) : NULL;
    wf_copy(first.name, sizeof first.name, variable->name);
    size_t count = 1;
    self->level_count = 0;
    for (size_t i = 0; i < variable->rank; i++) {
        char name[NC_MAX_NAME + 1];
        if (wf_nc_axis_of(self->frame, variable->dimensions[i].id) != WF_NC_AXES)
            continue;
        wf_nc_dimension_name(variable, i, name);
        if (wf_is_term(wf_cell_of(name), WF_TERMS_NETCDF_VERSION)) {
            first.merged = i;
            continue;
        }
        WF_TRY(add_level_dimension(self, variable, i, name));
        count *= variable->dimensions[i].length;
    }
    for (size_t i = 0; i < count; i++) {
        wf_nc_column column = first;
        for (size_t l = 0, rest = i; l < self->level_count; rest /= self->levels[l++].length)
            set_level(&column, &self->levels[l], rest % self->levels[l].length);
        WF_TRY(add_column(self, &column));
    }
    /* Each chunk is read once, so a cache for each variable would only take memory. Classic files have none.
     */
    wf_netcdf->nc_set_var_chunk_cache(variable->group, variable->id, 0, 1, 1);
    return WF_OK;
}

wf_status wf_nc_list_columns(const wf_nc_frame *frame, wf_nc_columns *columns, wf_conversion *conversion)
{
    lister self = {.frame = frame, .columns = columns, .conversion = conversion};
    char left_out[WF_NAME_SIZE] = "";
    for (const wf_nc_variable *each = frame->file->variables;
         each < frame->file->variables + frame->file->count; each++) {
        if (is_of_frame(frame, each))
            continue;
        if (fits(frame, each))
            WF_TRY(add_variable(&self, each));
        else if (wf_nc_is_speed(each) && each->rank > 0)
            wf_append(left_out, sizeof left_out, "%s'%s'", left_out[0] ? ", " : "", each->name);
    }
    if (left_out[0])
        wf_notes_add(&conversion->notes, "variables left out",
                     "These speeds have other times or points than the rest, or over %d levels, and were "
                     "left out: %s.",
                     MAX_LEVELS, left_out);
    if (columns->count == 0)
        return wf_fail(
            conversion->error, WF_ERR_FORMAT,
            "each variable of the NetCDF file has over %d values for a time and a place; a grid needs "
            "variables of latitude and longitude",
            MAX_LEVELS);
    return WF_OK;
}

static void append_words(char out[WF_NC_ATTRIBUTE_SIZE], const char *text)
{
    char words[WF_NC_ATTRIBUTE_SIZE];
    wf_copy(words, sizeof words, text);
    for (char *c = words; (c = strchr(c, '_'));)
        *c = ' ';
    if (!strcasestr(out, words))
        wf_append(out, WF_NC_ATTRIBUTE_SIZE, "%s%s", out[0] ? " - " : "", words);
}

wf_status wf_nc_write_legend(const wf_nc_column *column, const wf_nc_box *point, wf_csv_text *csv,
                             wf_error *error)
{
    static const char *const statistics[] = {"time: maximum", "time: minimum", "time: standard_deviation"};
    const wf_nc_variable *variable = column->variable;
    char description[WF_NC_ATTRIBUTE_SIZE] = "", text[WF_NC_ATTRIBUTE_SIZE];
    if (wf_nc_is_text(variable))
        return WF_OK;
    append_words(description, variable->long_name);
    if (!wf_is_term(wf_cell_of(variable->standard_name), WF_TERMS_NETCDF_NO_STANDARD_NAME))
        append_words(description, variable->standard_name);
    wf_nc_text(variable, "cell_methods", text);
    for (size_t i = 0; i < WF_COUNT(statistics); i++)
        if (strstr(text, statistics[i]))
            append_words(description, strchr(statistics[i], ' ') + 1);
    double height_m = column->height_m;
    if (column->height) {
        WF_TRY(wf_nc_read_number(column->height, point, &height_m, error));
        height_m *= wf_nc_height_factor(column->height);
    }
    if (height_m > 0 && wf_short_number(height_m, WF_FLOAT_DIGITS, text) > 0)
        wf_append(description, sizeof description, "%sat %s m", description[0] ? " " : "", text);
    wf_csv_legend(csv, column->name, description, strcmp(variable->units, "1") == 0 ? "" : variable->units);
    return WF_OK;
}
