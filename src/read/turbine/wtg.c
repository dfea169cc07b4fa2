/* WAsP's turbine file: XML with a table of watts for each air density. */
#include "read/bytes/xml.h"
#include "read/cells/number.h"
#include "read/turbine/curve.h"

typedef struct parser {
    wf_xml xml;
    wf_turbine *turbine;
    double wanted_rho_kg_m3, cut_out_ms;
    bool seen_table, in_best_table;
} parser;

static double number_in(const char **attributes, const char *name)
{
    double value;
    return wf_parse_number(wf_cell_of(wf_xml_attribute(attributes, name)), &value) ? value : NAN;
}

static void open_table(parser *self, double rho_kg_m3)
{
    wf_turbine *turbine = self->turbine;
    const double miss = fabs(rho_kg_m3 - self->wanted_rho_kg_m3);
    self->in_best_table = !self->seen_table || miss < fabs(turbine->rho_kg_m3 - self->wanted_rho_kg_m3);
    self->seen_table = true;
    self->cut_out_ms = NAN;
    if (self->in_best_table) {
        turbine->rho_kg_m3 = rho_kg_m3;
        turbine->point_count = 0;
    }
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
    } else if (strcmp(element, "DataPoint") == 0 && self->in_best_table) {
        const double speed_ms = number_in(attributes, "WindSpeed");
        if (!(self->cut_out_ms > 0 && speed_ms > self->cut_out_ms))
            return wf_add_curve_point(turbine, speed_ms, number_in(attributes, "PowerOutput") / 1000,
                                      xml->error);
    }
    return WF_OK;
}

wf_status wf_read_wtg(wf_span text, double rho_kg_m3, wf_turbine *turbine, wf_error *error)
{
    parser self = {
        .xml = {.open = open_element, .error = error}, .turbine = turbine, .wanted_rho_kg_m3 = rho_kg_m3};
    WF_TRY(wf_xml_parse(&self.xml, text));
    if (!self.seen_table)
        return wf_fail(error, WF_ERR_FORMAT, "this XML is no WAsP turbine: it has no PerformanceTable");
    return WF_OK;
}
