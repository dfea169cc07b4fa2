/* The benchmark's synthetic input. Usage: generate ROWS STEP_SECONDS DECIMALS */
#include <gsl/gsl_cdf.h>
#include <gsl/gsl_randist.h>
#include <stdio.h>
#include <stdlib.h>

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

/* As a data frame is written: no trailing zeros, but at least one decimal. */
static void put(double value, int decimals)
{
    char text[32];
    int length = snprintf(text, sizeof text, ",%.*f", decimals, value);
    while (text[length - 1] == '0' && text[length - 2] != '.')
        length--;
    fwrite(text, 1, (size_t)length, stdout);
}

int main(int count, char **words)
{
    gsl_rng *random = count == 4 ? wf_random_new(1) : NULL;
    if (!random)
        return 2;
    const long rows = strtol(words[1], NULL, 10), step_s = strtol(words[2], NULL, 10);
    const int decimals = (int)strtol(words[3], NULL, 10);
    double weather = 0;
    puts("timestamp,wind_speed,wind_speed_sd,wind_direction,temperature,pressure");
    for (long row = 0; row < rows; row++) {
        weather = 0.98 * weather + gsl_ran_gaussian_ziggurat(random, sqrt(1 - 0.98 * 0.98));
        const double speed_ms = 7 * pow(-log(gsl_cdf_ugaussian_Q(weather)), 1 / 2.1);
        char time[WF_TIME_TEXT_SIZE];
        wf_time_text(wf_month_start(2000 * WF_MONTHS) + row * step_s, time);
        time[10] = ' ';
        fputs(time, stdout);
        put(speed_ms, decimals);
        put(0.12 * speed_ms + 0.1, 2);
        put(direction_deg(random), 1);
        put(10 + gsl_ran_gaussian_ziggurat(random, 5), 1);
        put(950 + gsl_ran_gaussian_ziggurat(random, 3), 1);
        putchar('\n');
    }
    gsl_rng_free(random);
    return fflush(stdout) != 0;
}
