/* The benchmark's synthetic input. Usage: generate KIND ROWS STEP_SECONDS DECIMALS >FILE
 * The kinds are plain, quoted, gaps, mast, components and netcdf. */
#include <gsl/gsl_cdf.h>
#include <gsl/gsl_randist.h>
#include <netcdf.h>
#include <netcdf_mem.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/calendar.h"
#include "core/base/random.h"

/* Von Mises about 1 radian with concentration 1, by rejection. */
static double direction_deg(gsl_rng *random)
{
    double angle;
    do
        angle = 2 * M_PI * gsl_rng_uniform(random);
    while (gsl_rng_uniform(random) > exp(cos(angle - 1) - 1));
    return angle * 180 / M_PI;
}

typedef struct maker {
    gsl_rng *random;
    long rows, step_s;
    int decimals;
    int64_t start_s;
    const char *quote; /* around every cell; may be empty */
    double weather, bearing;
    long gap_rows; /* that are still to be without a speed */
} maker;

static double next_speed_ms(maker *self)
{
    self->weather = 0.98 * self->weather + gsl_ran_gaussian_ziggurat(self->random, sqrt(1 - 0.98 * 0.98));
    return 7 * pow(-log(gsl_cdf_ugaussian_Q(self->weather)), 1 / 2.1);
}

/* As a data frame is written: no trailing zeros, but at least one decimal. */
static void put(const maker *self, double value, int decimals)
{
    char text[32];
    int length = snprintf(text, sizeof text, "%.*f", decimals, value);
    while (text[length - 1] == '0' && text[length - 2] != '.')
        length--;
    printf(",%s%.*s%s", self->quote, length, text, self->quote);
}

static void put_air(const maker *self)
{
    put(self, 10 + gsl_ran_gaussian_ziggurat(self->random, 5), 1);
    put(self, 950 + gsl_ran_gaussian_ziggurat(self->random, 3), 1);
}

static void put_plain(maker *self)
{
    const double speed_ms = next_speed_ms(self);
    put(self, speed_ms, self->decimals);
    put(self, 0.12 * speed_ms + 0.1, 2);
    put(self, direction_deg(self->random), 1);
    put_air(self);
}

/* One row in fifty lacks its speed, in gaps of up to 40 rows. */
static void put_with_gaps(maker *self)
{
    if (self->gap_rows == 0 && gsl_rng_uniform(self->random) < 0.001)
        self->gap_rows = 1 + (long)gsl_rng_uniform_int(self->random, 40);
    if (self->gap_rows == 0) {
        put_plain(self);
        return;
    }
    self->gap_rows--;
    fputs(",,", stdout);
    put(self, direction_deg(self->random), 1);
    put_air(self);
}

/* Six cups and three vanes at three heights, then a thermometer, a barometer and a hygrometer. */
static const int heights_m[] = {80, 60, 40};

static void name_mast(void)
{
    fputs("timestamp", stdout);
    for (size_t h = 0; h < WF_COUNT(heights_m); h++) {
        for (const char *boom = "NS"; *boom; boom++)
            for (size_t i = 0; i < 4; i++)
                printf(",Spd%dm%c%s", heights_m[h], *boom, (const char *[]){"", "Std", "Max", "Min"}[i]);
        printf(",Dir%dm,Dir%dmStd", heights_m[h], heights_m[h]);
    }
    puts(",temperature,pressure,humidity,BattMin,BattMax,PanelVolts,Current,Samples,Status");
}

static void put_mast(maker *self)
{
    const double top_ms = next_speed_ms(self), from_deg = direction_deg(self->random);
    for (size_t h = 0; h < WF_COUNT(heights_m); h++) {
        for (int boom = 0; boom < 2; boom++) {
            const double speed_ms =
                top_ms * pow(heights_m[h] / 80.0, 0.18) * exp(gsl_ran_gaussian_ziggurat(self->random, 0.02));
            put(self, speed_ms, self->decimals);
            put(self, 0.12 * speed_ms + 0.1, 2);
            put(self, 1.35 * speed_ms, 2);
            put(self, 0.65 * speed_ms, 2);
        }
        put(self, fmod(from_deg + 360 + gsl_ran_gaussian_ziggurat(self->random, 2), 360), 1);
        put(self, 4 + 8 * gsl_rng_uniform(self->random), 1);
    }
    put_air(self);
    put(self, 40 + 50 * gsl_rng_uniform(self->random), 1);
    fputs(",12.6,13.1,14.2,0.02,600,0", stdout);
}

static void next_components(maker *self, float *eastward_ms, float *northward_ms)
{
    const double speed_ms = next_speed_ms(self);
    self->bearing += gsl_ran_gaussian_ziggurat(self->random, 0.2) - 0.02 * sin(self->bearing - 1);
    *eastward_ms = (float)(speed_ms * sin(self->bearing));
    *northward_ms = (float)(speed_ms * cos(self->bearing));
}

static void put_components(maker *self)
{
    float eastward_ms, northward_ms;
    next_components(self, &eastward_ms, &northward_ms);
    put(self, eastward_ms, self->decimals);
    put(self, northward_ms, self->decimals);
}

static bool write_text(maker *self, void (*put_row)(maker *self))
{
    for (long row = 0; row < self->rows; row++) {
        char time[WF_TIME_TEXT_SIZE];
        wf_time_text(self->start_s + row * self->step_s, time);
        time[10] = ' ';
        printf("%s%s%s", self->quote, time, self->quote);
        put_row(self);
        putchar('\n');
    }
    return true;
}

static bool define(int file, int along, const char *name, nc_type type, const char *unit, int *variable)
{
    return nc_def_var(file, name, type, 1, &along, variable) == NC_NOERR &&
           nc_put_att_text(file, *variable, "units", strlen(unit), unit) == NC_NOERR;
}

/* One point, with the names that ERA5 gives its variables. */
static bool write_netcdf(maker *self)
{
    int file, along, time, eastward, northward;
    bool sound = nc_create_mem("point.nc", NC_64BIT_OFFSET, 0, &file) == NC_NOERR &&
                 nc_def_dim(file, "valid_time", (size_t)self->rows, &along) == NC_NOERR &&
                 define(file, along, "valid_time", NC_DOUBLE, "seconds since 1970-01-01", &time) &&
                 define(file, along, "u100", NC_FLOAT, "m s**-1", &eastward) &&
                 define(file, along, "v100", NC_FLOAT, "m s**-1", &northward) && nc_enddef(file) == NC_NOERR;
    for (size_t row = 0; sound && row < (size_t)self->rows; row++) {
        const double time_s = (double)(self->start_s + (long)row * self->step_s);
        float eastward_ms, northward_ms;
        next_components(self, &eastward_ms, &northward_ms);
        sound = nc_put_var1_double(file, time, &row, &time_s) == NC_NOERR &&
                nc_put_var1_float(file, eastward, &row, &eastward_ms) == NC_NOERR &&
                nc_put_var1_float(file, northward, &row, &northward_ms) == NC_NOERR;
    }
    NC_memio bytes = {0};
    sound = sound && nc_close_memio(file, &bytes) == NC_NOERR &&
            fwrite(bytes.memory, 1, bytes.size, stdout) == bytes.size;
    free(bytes.memory);
    return sound;
}

static bool write_kind(const char *kind, maker *self)
{
    if (strcmp(kind, "mast") == 0) {
        name_mast();
        return write_text(self, put_mast);
    }
    if (strcmp(kind, "plain") == 0 || strcmp(kind, "quoted") == 0 || strcmp(kind, "gaps") == 0) {
        self->quote = *kind == 'q' ? "\"" : "";
        puts(*self->quote ? "\"timestamp\",\"wind_speed\",\"wind_speed_sd\",\"wind_direction\","
                            "\"temperature\",\"pressure\""
                          : "timestamp,wind_speed,wind_speed_sd,wind_direction,temperature,pressure");
        return write_text(self, *kind == 'g' ? put_with_gaps : put_plain);
    }
    self->start_s = wf_month_start(1940 * WF_MONTHS);
    if (strcmp(kind, "components") == 0) {
        puts("valid_time,u100,v100");
        return write_text(self, put_components);
    }
    return strcmp(kind, "netcdf") == 0 && write_netcdf(self);
}

int main(int count, char **words)
{
    if (count != 5)
        return 2;
    maker self = {.random = wf_random_new(1),
                  .rows = strtol(words[2], NULL, 10),
                  .step_s = strtol(words[3], NULL, 10),
                  .decimals = (int)strtol(words[4], NULL, 10),
                  .start_s = wf_month_start(2000 * WF_MONTHS),
                  .quote = ""};
    const bool written = self.random && write_kind(words[1], &self);
    gsl_rng_free(self.random);
    return !written || fflush(stdout) != 0;
}
