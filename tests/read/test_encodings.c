/* Text that is not Unicode. */
#include <iconv.h>
#include <stdlib.h>
#include <string.h>

#include "read/support.h"

static const char *encoded(const char *encoding, const char *utf8)
{
    char text[1024], bytes[4 * sizeof text], *in = text, *out = bytes;
    wf_copy(text, sizeof text, utf8);
    size_t in_left = strlen(text), out_left = sizeof bytes;
    iconv_t converter = iconv_open(encoding, "UTF-8");
    assert_int_equal(iconv(converter, &in, &in_left, &out, &out_left), 0);
    iconv_close(converter);
    return scratch_file("encoded", bytes, sizeof bytes - out_left);
}

/* The second column's name must come back as it was written. */
static void assert_header_survives(const char *encoding, const char *speed, const char *others)
{
    char text[512];
    wf_format(text, sizeof text, "t;%s;%s\n", speed, others);
    for (int day = 1; day <= 3; day++) {
        wf_append(text, sizeof text, "2020-01-0%d;%d.5;1", day, day);
        for (const char *c = others; (c = strchr(c, ';')); c++)
            wf_append(text, sizeof text, ";1");
        wf_append(text, sizeof text, "\n");
    }
    wf_dataset *dataset = read_path(encoded(encoding, text), &(wf_reading){.speed = "2"}, 0);
    const wf_series *series = dataset->stations[0];
    assert_string_equal(series->speed->column, speed);
    assert_string_equal(series->source.encoding, encoding);
    assert_int_equal(series->speed->valid, 3);
    wf_dataset_free(dataset);
}

static void finds_the_encoding_of_a_header(void **state)
{
    (void)state;
    assert_header_survives("CP932", "平均風速", "最多風向;気温(℃);表");
    assert_header_survives("EUC-JP", "平均風速", "最多風向;年月日");
    assert_header_survives("GB18030", "平均风速", "风向;气温;气压");
    assert_header_survives("Big5", "風速", "觀測時間;測站氣壓;風向");
    assert_header_survives("CP949", "풍속", "지점명;기온;풍향;현지기압");
    assert_header_survives("Windows-1251", "Скорость ветра", "Направление");
    assert_header_survives("Windows-1251", "СКОРОСТЬ ВЕТРА", "НАПРАВЛЕНИЕ");
    assert_header_survives("KOI8-R", "Скорость ветра", "Направление");
    assert_header_survives("Windows-1254", "Rüzgar Hızı", "Rüzgar Yönü");
    assert_header_survives("Windows-1250", "Prędkość wiatru", "Kierunek");
    assert_header_survives("ISO-8859-2", "Średnia prędkość wiatru", "Ciśnienie");
    assert_header_survives("Windows-1250", "Rychlost větru", "Směr větru");
    assert_header_survives("Windows-1253", "Ταχύτητα ανέμου", "Ημερομηνία");
}

static void leaves_western_text_alone(void **state)
{
    (void)state;
    static const char *const headers[][2] = {{"v", "°"},
                                             {"v", "dirección (°)"},
                                             {"Señal", "Año;¿Válido?"},
                                             {"MÉDIA", "DIREÇÃO;PRESSÃO;kg/m³;W/m²"},
                                             {"Vitesse à Nîmes", "Cœur;Hyères"},
                                             {"Böe", "Größe;Höhe"},
                                             {"Målt", "Værnes;Tromsø"},
                                             {"Vindhraði", "Vindátt;Þingvellir;Stöð"},
                                             {"“v” – ±", "µg;ºC;nº"}};
    for (size_t i = 0; i < WF_COUNT(headers); i++)
        assert_header_survives("Windows-1252", headers[i][0], headers[i][1]);
}

static void keeps_utf8_with_a_stray_byte(void **state)
{
    (void)state;
    const char *path = scratch_text("stray", "t,Скорость,x\n2020-01-01,4,\xFF\xFD\xFE\n2020-01-02,5,a\n");
    wf_dataset *dataset = read_path(path, &(wf_reading){.speed = "2"}, 0);
    assert_string_equal(dataset->stations[0]->speed->column, "Скорость");
    wf_dataset_free(dataset);
}

static void reads_a_turbine_in_any_encoding(void **state)
{
    (void)state;
    static const struct {
        const char *actual, *declared, *name;
    } cases[] = {{"UTF-16", "UTF-16", "Mølle"},       {"UTF-16BE", "UTF-8", "Mølle"},
                 {"UTF-32", "UTF-32", "Mølle"},       {"UTF-8", "UTF-16", "Mølle"},
                 {"UTF-8", "ISO-8859-1", "Mølle"},    {"Windows-1252", "windows-1252", "Mølle"},
                 {"Windows-1252", "UTF-8", "Mølle"},  {"GBK", "gb2312", "风机"},
                 {"CP1251", "windows-1251", "Ветряк"}};
    for (size_t i = 0; i < WF_COUNT(cases); i++) {
        char text[512];
        wf_format(
            text, sizeof text,
            "<?xml version='1.0' encoding='%s'?><WindTurbineGenerator Description='%s'><PerformanceTable>"
            "<DataPoint WindSpeed='4' PowerOutput='0'/><DataPoint WindSpeed='9' PowerOutput='5000'/>"
            "</PerformanceTable></WindTurbineGenerator>",
            cases[i].declared, cases[i].name);
        wf_power_curves curves;
        assert_int_equal(wf_read_turbine(encoded(cases[i].actual, text), NULL, &curves, NULL), WF_OK);
        assert_string_equal(curves.items[0].name, cases[i].name);
        assert_true(curves.items[0].rated_kw == 5);
        free(curves.items);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(finds_the_encoding_of_a_header),
        cmocka_unit_test(leaves_western_text_alone),
        cmocka_unit_test(keeps_utf8_with_a_stray_byte),
        cmocka_unit_test(reads_a_turbine_in_any_encoding),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
