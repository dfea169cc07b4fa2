/* WAsP's turbine file: XML with a table of watts for each air density. */
#include "read/bytes/xml.h"
#include "read/cells/number.h"
#include "read/turbine/curve.h"

typedef struct parser {
    wf_xml xml;
    wf_turbine *turbine;
    wf_curve_choice *choice;
    double cut_out_ms;
    bool in_wanted_table;
} parser;

static double number_in(const char **attributes, const char *name)
{
    double value;
    return wf_parse_number(wf_cell_of(wf_xml_attribute(attributes, name)), &value) ? value : NAN;
}

static void open_table(parser *self, double rho_kg_m3)
{
    self->in_wanted_table = self->choice->count++ == self->choice->wanted;
    self->cut_out_ms = NAN;
    if (self->in_wanted_table)
        self->turbine->rho_kg_m3 = rho_kg_m3;
}

static wf_status open_element(wf_xml *xml, const char *element, const char **attributes)
{
    parser *self = (parser *)xml;
    wf_turbine *turbine = self->turbine;
    if (strcmp(element, "WindTurbineGenerator") == 0) {
        const char *description = wf_xml_attribute(attributes, "Description");
        if (description[0])
            wf_copy(turbine->name, sizeof turbine->name, description);
        turbine->rated_kw = wf_find_power_kw(description);
        turbine->rotor_m = number_in(attributes, "RotorDiameter");
    } else if (strcmp(element, "PerformanceTable") == 0) {
        open_table(self, number_in(attributes, "AirDensity"));
    } else if (strcmp(element, "StartStopStrategy") == 0) {
        self->cut_out_ms = number_in(attributes, "HighSpeedCutOut");
    } else if (strcmp(element, "DataPoint") == 0 && self->in_wanted_table) {
        const double speed_ms = number_in(attributes, "WindSpeed");
        if (!(self->cut_out_ms > 0 && speed_ms > self->cut_out_ms))
            return wf_add_curve_point(turbine, speed_ms, number_in(attributes, "PowerOutput") / 1000,
                                      xml->error);
    }
    return WF_OK;
}

wf_status wf_read_wtg(wf_span text, wf_curve_choice *choice, wf_turbine *turbine, wf_error *error)
{
    parser self = {
        .xml = {.open = open_element, .is_utf8 = true, .error = error}, .turbine = turbine, .choice = choice};
    WF_TRY(wf_xml_parse(&self.xml, text));
    if (choice->count == 0)
        return wf_fail(error, WF_ERR_FORMAT, "this XML is no WAsP turbine: it has no PerformanceTable");
    return WF_OK;
}
